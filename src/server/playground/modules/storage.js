// What the browser keeps for the page. Storage may be switched off or full, and the page works without it.

function store(area) {
  const attempt = (action) => {
    try {
      return action(window[area]);
    } catch {
      return null;
    }
  };
  return {
    get: (name) => attempt((storage) => storage.getItem(`linga.${name}`)),
    set: (name, value) =>
      attempt((storage) => {
        // If the new value does not fit, the old one must not come back in its place.
        storage.removeItem(`linga.${name}`);
        storage.setItem(`linga.${name}`, value);
      }),
  };
}

/** Kept over a reload, until the tab is closed. */
export const forTab = store("sessionStorage");

/** Kept between visits. */
export const forBrowser = store("localStorage");
