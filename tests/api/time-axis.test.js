// The reader's time axis goes into a request as it is, so that nothing is guessed twice.
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeOffer, openProject, readWorkload, saveProject } from "../../dist/evenkeel.js";

const families = [{ kind: "oneShot" }];

test("a request takes the step that it is given, where its times alone suggest another", async () => {
  const times = ["2025-03-03T08:00", "2025-03-03T09:00", "2025-03-03T10:00"];
  const lastRun = async (timeAxis) =>
    (await describeOffer({ workload: [1, 2, 3], times, timeAxis, families }, "oneShot:2+1")).when;
  assert.match(await lastRun(undefined), /10:00 to 11:00$/);
  assert.match(await lastRun({ step: { seconds: 1800 } }), /10:00 to 10:30$/);
});

test("labels with no dates pass from a file through a request and a project", async () => {
  const { values, times, timeAxis } = await readWorkload("Week,Orders\nW1,5\nW2,9\nW3,4\n");
  assert.deepEqual([times, timeAxis.labels], [null, ["W1", "W2", "W3"]]);
  const request = { workload: values, timeAxis, families };
  assert.deepEqual((await describeOffer(request, "oneShot:1+1")).shape, [0, 1, 0]);
  assert.deepEqual((await openProject(await saveProject({ request }))).request, request);
  const byCalendar = { ...request, families: [{ kind: "calendar" }] };
  await assert.rejects(describeOffer(byCalendar, "walsh:0"), { field: "families[0].kind" });
});
