/** Vite serves a file imported this way, and gives its address. */
declare module '*?url' {
  const url: string;
  export default url;
}
