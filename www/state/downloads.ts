// What a planner takes away. Each file is of the plan for the present settings, or is not made.
import type { Costing, CsvOptions } from "#wasm";
import type { EvenkeelError } from "../api/errors.ts";
import { costingFor, withRealCurrency } from "./costing.ts";
import type { Entry } from "./keeping/storage.ts";
import { withoutPeriods } from "./plans.ts";
import { requestToRead } from "./request.ts";
import type { Session } from "./session.ts";
import type { Answer } from "./solver.ts";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const REVOKE_MILLISECONDS = 60_000;

export class Downloads {
  constructor(private readonly session: Session) {}

  project(): Promise<void> {
    return this.#save(".evenkeel.json", "application/json", () => this.session.project());
  }

  /** Saves stored work without opening it, so that even work that does not open can be had. */
  stored(entry: Entry): Promise<void> {
    const read = async (): Promise<string> => (await this.session.keeper.read(entry)).project;
    return this.#save(".evenkeel.json", "application/json", read, entry.name);
  }

  table(which: "contracts" | "schedule", options: CsvOptions): Promise<void> {
    const name = which === "contracts" ? "exportContracts" : "exportSchedule";
    return this.ofPlan(`-${which}.csv`, "text/csv", (answer) => {
      const request = withRealCurrency(answer.request, this.#costing(answer));
      return this.session.worker.call(name, request, withoutPeriods(answer.plan), options);
    });
  }

  workbook(remarksOn: (answer: Answer) => string[]): Promise<void> {
    return this.ofPlan("-plan.xlsx", XLSX, (answer) =>
      this.session.worker.call(
        "exportWorkbook",
        requestToRead(answer),
        withoutPeriods(answer.plan),
        { standIns: this.#costing(answer).standIns, remarks: remarksOn(answer) },
      ),
    );
  }

  model(format: "lp" | "mps"): Promise<void> {
    return this.ofPlan(`-model.${format}`, "text/plain", ({ request }) =>
      this.session.worker.call("exportModel", request, format),
    );
  }

  ofPlan(
    ending: string,
    type: string,
    make: (answer: Answer) => Promise<string | Blob | Uint8Array>,
  ): Promise<void> {
    return this.#save(ending, type, () => {
      const answer = this.session.exportable;
      if (!answer)
        throw new Error("There is no plan for the present settings yet, so nothing was saved.");
      return make(answer);
    });
  }

  #costing(answer: Answer): Costing {
    return costingFor(this.session.worker.wording, answer);
  }

  async #save(
    ending: string,
    type: string,
    make: () => Promise<string | Blob | Uint8Array>,
    name = this.session.work?.data.name,
  ): Promise<void> {
    const stem = name
      ?.replace(/\.(csv|tsv|txt|xlsx?|ods|json)$/i, "")
      .replace(/[^\p{L}\p{N}_-]+/gu, "-");
    try {
      const href = URL.createObjectURL(new Blob([(await make()) as BlobPart], { type }));
      Object.assign(document.createElement("a"), {
        href,
        download: `${stem || "evenkeel"}${ending}`,
      }).click();
      setTimeout(() => URL.revokeObjectURL(href), REVOKE_MILLISECONDS);
    } catch (error) {
      this.session.report(error as EvenkeelError);
    }
  }
}
