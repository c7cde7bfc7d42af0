// The reader's notices in the present wording, which may not be the one that the file was read in.
import type { Notice, Wording, Workload } from "#wasm";
import type { ApiWorker } from "../worker/index.ts";
import { Observable } from "./observable.ts";
import type { Dataset } from "./work.ts";

interface Worded {
  wording: Wording | undefined;
  notices: Notice[];
}

export class FileNotices extends Observable {
  readonly #reworded = new WeakMap<Workload, Worded>();

  constructor(private readonly worker: ApiWorker) {
    super();
  }

  of({ file }: Dataset): Notice[] {
    return file ? (this.#reworded.get(file.read) ?? file.read).notices : [];
  }

  /** Reads the file again if its notices are in another wording. Until then, those stay. */
  follow(data: Dataset): void {
    const { file } = data;
    const { wording } = this.worker;
    if (!file?.read.notices.length) return;
    if ((this.#reworded.get(file.read) ?? file).wording === wording) return;
    const worded = { wording, notices: this.of(data) };
    this.#reworded.set(file.read, worded);
    const { bytes, options } = file.source;
    this.worker.call("readWorkload", bytes, { ...options, ...file.wanted }).then(
      ({ notices }) => {
        worded.notices = notices;
        this.changed();
      },
      () => {},
    );
  }
}
