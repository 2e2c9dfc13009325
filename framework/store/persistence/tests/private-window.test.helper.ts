import { deleteDB, openDB } from "idb";

async function tryStoringBlob(): Promise<boolean> {
  const name = crypto.randomUUID();
  const database = await openDB(name, 1, { upgrade: (created) => void created.createObjectStore("blobs") });
  try {
    await database.put("blobs", new Blob(["x"]), 1);
    return true;
  } catch (error) {
    // Any other failure must not turn the tests of Blobs off.
    if (!(error as Error).message.includes("Error preparing Blob/File data")) throw error;
    return false;
  } finally {
    database.close();
    await deleteDB(name);
  }
}

/** For tests: false in a private window of WebKit, which is the only kind that its driver opens. */
export const storesBlobs: boolean = await tryStoringBlob();
