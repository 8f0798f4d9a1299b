/** Vite serves a file imported this way, and gives its address. */
declare module '*?url' {
  const url: string;
  export default url;
}

/** Vite gives the text of a file imported this way. */
declare module '*?raw' {
  const text: string;
  export default text;
}
