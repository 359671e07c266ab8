// What the page shows is in its address, so that it can be bookmarked and the back button works.

import { setToken } from "./api.js";

export const place = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

const address = (next) => `#${new URLSearchParams(Object.entries(next).filter(([, value]) => value !== undefined))}`;

/** Gives the link to another view of the same federation. */
export const link = (view, rest = {}) => address({ federation: place().federation, view, ...rest });

/** Gives the link to this view, with some parameters changed. */
export const linkHere = (changes) => address({ ...place(), ...changes });

/** Changes some parameters, without a step in the browser's history. */
export function adjust(changes) {
  history.replaceState(null, "", linkHere(changes));
  dispatchEvent(new Event("hashchange"));
}

/** Takes the token out of the address, so that a copied link does not have it. */
export function takeToken() {
  const { token } = place();
  if (token !== undefined) {
    setToken(token);
    history.replaceState(null, "", linkHere({ token: undefined }));
  }
}
