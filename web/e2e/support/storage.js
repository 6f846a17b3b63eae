/** Runs in a page before the tutor does. The browser then denies all storage, as for a blocked frame. */
export function denyStorage() {
  for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("", "SecurityError");
      },
    });
  }
}

/** Runs in a page before the tutor does. While `window.isFull` is set, every write fails as on a full disk. */
export function limitStorage(isFull) {
  window.isFull = isFull;
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...values) {
    const request = put.apply(this, values);
    // A browser takes the request, and aborts its transaction later.
    if (window.isFull) request.addEventListener("success", () => request.transaction.abort());
    return request;
  };
  const { setItem } = Storage.prototype;
  Storage.prototype.setItem = function (...values) {
    if (window.isFull) throw new DOMException("", "QuotaExceededError");
    setItem.apply(this, values);
  };
}
