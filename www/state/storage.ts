// One value a key, in IndexedDB, which unlike localStorage has room for a year of data.

const STORE = "projects";

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Rejects where storage is refused, as in a sandboxed frame, or full. */
async function inStore<T>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const opening = indexedDB.open("evenkeel", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  try {
    const transaction = database.transaction(STORE, mode);
    const request = work(transaction.objectStore(STORE));
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

export const load = (key: string): Promise<unknown> =>
  inStore("readonly", (store) => store.get(key));
export const store = (key: string, value: string): Promise<unknown> =>
  inStore("readwrite", (store) => store.put(value, key));
export const erase = (key: string): Promise<unknown> =>
  inStore("readwrite", (store) => store.delete(key));
