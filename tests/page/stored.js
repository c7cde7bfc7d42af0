// The browser's storage, as seen from outside the planner.

/** Runs one method of the object store, and gives its result. */
function inStore(page, method, ...args) {
  const ask = ([method, args]) =>
    new Promise((resolve, reject) => {
      const opening = indexedDB.open("evenkeel", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("projects");
      opening.onerror = () => reject(opening.error);
      opening.onsuccess = () => {
        const transaction = opening.result.transaction("projects", "readwrite");
        const request = transaction.objectStore("projects")[method](...args);
        transaction.oncomplete = () => resolve(request.result);
        opening.result.close();
      };
    });
  return page.evaluate(ask, [method, args]);
}

export const storeAsFirstRelease = (page, project) => inStore(page, "put", project, "evenkeel");

/** The text of every stored project. */
export async function storedProjects(page) {
  return (await inStore(page, "getAll")).filter((value) => typeof value === "string");
}
