// One page is the kiosk, a hub's family app and a hub's browser tablet. Its address says which.
const folder = typeof location === 'undefined' ? '' : location.pathname;

export const inFamilyApp = folder === '/family/';
export const inBrowserTablet = folder === '/tablet/';
export const inSiteLogin = folder === '/home/';
export const onHub = inFamilyApp || inBrowserTablet || inSiteLogin;

/** A value from the part of the address that no server or proxy is sent. */
export const fragment = (name: string): string | undefined =>
  new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined;

/** Takes a used code out of the address and the browser's history. */
export function dropFragment(): void {
  history.replaceState(null, '', location.pathname);
}
