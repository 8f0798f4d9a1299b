/** Sets the icon of the page's tab. */
export function setPageIcon(document: Document, url: string): void {
  const link =
    document.querySelector<HTMLLinkElement>('link[rel~="icon"]') ??
    document.head.appendChild(document.createElement('link'));
  link.rel = 'icon';
  link.href = url;
}
