// Seeded students work through an assignment while the course system, the browser and their own habits work against
// them. The product's modules run unchanged, once for each tab. One invariant is checked at every launch:
//
//   What was shown as solved is still solved in that browser, and reaches the system once that works, unless the
//   student was told at the time that no copy was kept. Nobody ever has another student's work.
//
// The host clears localStorage at any moment. That may take only work whose tab died before its backup was written.
// DISKDEPTH_SEEDS sets how many histories are played.
import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { COMMON } from "../../scripts/bundle.mjs";
import { moodleApi, receive } from "./moodle.mjs";
import { IS_THOROUGH, KITE, root, seeded } from "./support.mjs";

const SEEDS = Number(process.env.DISKDEPTH_SEEDS ?? (IS_THOROUGH ? 1000 : 100));
const EXERCISES = [..."abcdefg"].map((id) => ({ id, title: id, prompt: id, scene: KITE, task: { type: "value" } }));

const modules = ["answers", "progress", "scorm/attempt", "scorm/record"];
const { outputFiles } = await build({
  ...COMMON,
  stdin: { contents: modules.map((name) => `export * from "./web/classroom/${name}.ts";`).join(""), resolveDir: root },
  format: "iife",
  globalName: "product",
  external: ["idb-keyval"],
  write: false,
});
const GLOBALS =
  "{ window, document, location, localStorage, require, fetch, AbortSignal, addEventListener, setTimeout, clearTimeout, Date, Math }";
const runProduct = new Function(GLOBALS, `${outputFiles[0].text}; return product;`);
const microtasks = () => new Promise(setImmediate);

class Browser {
  items = new Map();
  database = new Map();
  transactions = [];
  tabs = [];
  /** What students may count on: whose work, which exercise, and the tab that is still to back it up, if any. */
  promises = [];
  isForbidden = false;
  isDatabaseDown = false;
  quota = Infinity;

  get isReadable() {
    return !this.isForbidden && !this.isDatabaseDown;
  }

  storageFor(tab) {
    const open = () => assert.ok(!this.isForbidden) ?? this.items;
    const size = (items) => [...items.values()].join("").length;
    return {
      getItem: (key) => open().get(key) ?? null,
      setItem: (key, text) => {
        assert.ok(size(new Map(open()).set(key, text)) <= Math.max(this.quota, size(this.items)));
        this.items.set(key, text);
        this.tell(tab);
      },
    };
  }

  /** Stands in for idb-keyval. A transaction waits until the browser settles. */
  databaseFor(tab) {
    const queue = (run) => new Promise((resolve, reject) => this.transactions.push({ tab, run, resolve, reject }));
    return {
      createStore() {},
      get: (key) => queue(() => this.database.get(key)),
      update: (key, change) =>
        queue(() => {
          this.database.set(key, change(this.database.get(key)));
          for (const promise of this.promises) if (promise.tab === tab) promise.tab = undefined;
        }),
    };
  }

  tell(source) {
    for (const other of this.tabs) other.hasNews ||= other !== source && !other.isCached;
  }

  async settle() {
    await microtasks();
    for (let next = this.transactions.shift(); next; next = this.transactions.shift()) {
      if (!this.tabs.includes(next.tab)) continue;
      if (this.isReadable) next.resolve(next.run());
      else next.reject(new Error("The database is down."));
      await microtasks();
      if (!this.isReadable && next.tab.owner !== undefined) assert.ok(next.tab.progress.warning, "a silent failure");
    }
  }

  clearLocalStorage() {
    this.items.clear();
    this.promises = this.promises.filter(({ tab }) => !tab);
    this.tell();
  }

  promised = (owner) => this.promises.filter((promise) => promise.owner === owner).map(({ id }) => id);

  changeMood(random) {
    const mood = random.pick(["fine", "fine", "fine", "fine", "full", "forbidden", "no database"]);
    this.isForbidden = mood === "forbidden";
    this.isDatabaseDown = mood === "no database";
    this.quota = mood === "full" ? [...this.items.values()].join("").length + random.below(400) : Infinity;
  }

  mend() {
    Object.assign(this, { isForbidden: false, isDatabaseDown: false, quota: Infinity });
  }

  /** What may befall it at any moment. */
  faults = (random) => [
    () => random.below(2) && this.changeMood(random),
    () => random.below(2) && this.clearLocalStorage(),
    () => this.settle(),
    () => this.settle(),
  ];
}

class Tab {
  events = new EventTarget();
  /** When each action is due. */
  timers = new Map();
  now = 1;

  constructor(browser, random, API, isRefused) {
    this.browser = browser;
    browser.tabs.push(this);
    Object.assign(
      this,
      runProduct({
        window: { API },
        document: { hidden: false },
        location: { pathname: `/pluginfile.php/7/mod_scorm/content/${random.below(3)}/index.html` },
        localStorage: browser.storageFor(this),
        require: () => browser.databaseFor(this),
        fetch: async () => assert.ok(!isRefused()) ?? { status: 200 },
        AbortSignal: { timeout() {} },
        addEventListener: (type, listener) => this.events.addEventListener(type, listener),
        setTimeout: (action, delay) => this.timers.set(action, this.now + delay) && action,
        clearTimeout: (action) => void this.timers.delete(action),
        Date: { now: () => this.now },
        Math: Object.create(Math, { random: { value: random.unit } }),
      }),
    );
  }

  /** As the player does: it remembers who opened the exercises, until it is told to start again. */
  async showExercises(opening = this.progress.restore()) {
    await Promise.all([opening, this.browser.settle()]);
    const start = () => {
      this.owner = this.progress.load().seed;
      this.progress.save();
    };
    this.progress.addEventListener("replace", start);
    start();
  }

  fire(type, persisted = false) {
    this.isCached = type === "pagehide" && persisted;
    this.events.dispatchEvent(Object.assign(new Event(type), { persisted }));
  }

  /** Until the next thing that the page has planned. */
  async wait() {
    if (this.hasNews) this.fire("storage");
    this.hasNews = false;
    for (const [action, due] of [...this.timers]) {
      this.now = Math.max(this.now, due);
      if (this.timers.delete(action)) action();
    }
    await microtasks();
  }

  close() {
    this.browser.tabs = this.browser.tabs.filter((other) => other !== this);
  }

  /** The answer bears the mark of its author, who is promised a right one unless there is a warning. */
  async answer(exercise, correct, mark, tally) {
    const { browser, progress } = this;
    const attempts = 1 + (progress.load().work.find((work) => work.exercise.id === exercise.id)?.attempts ?? 0);
    const work = { exercise, seed: this.owner, answer: { number: mark }, correct, attempts, hints: 0 };
    progress.record(this.owner, { ...work, revealed: false });
    // Warning always would meet the invariant too.
    if (progress.warning && browser.isReadable && browser.quota === Infinity) {
      await browser.settle();
      assert.equal(progress.warning, undefined);
    } else if (correct && !progress.warning) browser.promises.push({ owner: mark, id: exercise.id, tab: this });
    tally[progress.warning ? "warned" : correct ? "kept" : "wrong"]++;
  }
}

const solvedIds = ({ work }) => work.filter(({ correct }) => correct).map(({ exercise }) => exercise.id);

function assertHas(answers, ids, where) {
  const lost = ids.filter((id) => !solvedIds(answers).includes(id));
  assert.deepEqual(lost, [], `lost ${where}`);
}

function assertOwn({ work }, mark) {
  for (const { answer } of work) assert.equal(answer.number, mark, "another student's work");
}

/** What a tab may do next, whatever keeps its work. */
function habits(tab, close, ...others) {
  if (!tab) return [];
  if (tab.isCached) return [() => tab.fire("pageshow", true), () => tab.close()];
  const crash = () => tab.close();
  return [() => tab.wait(), () => tab.wait(), crash, () => close(tab), () => tab.fire("pagehide", true), ...others];
}

/** A course system, and the weather between it and its students. */
class Course {
  weather = "fine";
  late = [];
  isUnloading = false;

  constructor(random) {
    this.random = random;
  }

  // Namesakes, whom only the system's id tells apart.
  static student = (mark) => ({
    mark,
    server: { "cmi.core.student_id": `s${mark}`, "cmi.core.student_name": "Student" },
  });

  post(server, changes) {
    const now = this.weather === "fitful" ? this.random.pick(["fine", "down", "lying", "slow", "mute"]) : this.weather;
    if (now === "fine" || now === "mute") receive(server, changes);
    if (now === "slow") this.late.push(() => receive(server, changes));
    if (now === "refused") return now;
    return this.isUnloading || now === "fine" || now === "lying";
  }

  async launch(student, browser, { isReadable = true, mode = "normal" } = {}) {
    const stored = { ...student.server, "cmi.core.lesson_mode": mode };
    const api = moodleApi(stored, (changes) => this.post(student.server, changes));
    const { LMSGetValue } = api;
    if (!isReadable) api.LMSGetValue = (name) => (name === "cmi.suspend_data" ? assert.fail() : LMSGetValue(name));
    const tab = Object.assign(new Tab(browser, this.random, api, () => this.weather === "refused"), { student });
    await tab.showExercises(tab.joinCourse({ exercises: EXERCISES }, (phrases) => Object.assign(tab, { phrases })));
    return tab;
  }

  close = (tab) => {
    this.isUnloading = true;
    tab.fire("pagehide");
    this.isUnloading = false;
    tab.close();
  };
}

function assertReceived(tab, { server, mark, hasAnswered }, ids) {
  const record = tab.readRecord(server["cmi.suspend_data"] ?? "DD1;1", EXERCISES);
  const share = solvedIds(record).length / EXERCISES.length;
  assertHas(record, ids, "on the way to the system");
  assertOwn(record, mark);
  const score = server["cmi.core.score.raw"];
  if (record.work.length > 0) assert.equal(score, Math.round(1e4 * share) / 100);
  if (!hasAnswered) assert.equal(score, undefined);
  assert.equal(server["cmi.core.lesson_status"], share === 1 ? "completed" : "incomplete");
  // The interactions have no gap, and say what the record says.
  const last = EXERCISES.findLastIndex(({ id }) => record.work.some(({ exercise }) => exercise.id === id));
  for (const [i, { id }] of EXERCISES.slice(0, last + 1).entries()) {
    const work = record.work.filter(({ exercise }) => exercise.id === id);
    const field = (name) => server[`cmi.interactions.${i}.${name}`];
    const result = work.length === 0 ? "neutral" : work[0].correct ? "correct" : "wrong";
    assert.deepEqual(["id", "type", "result"].map(field), [id, "fill-in", result]);
    assert.deepEqual(tab.readRecord(field("student_response") || "DD1;1", EXERCISES).work, work);
  }
}

async function playInCourse(seed, tally) {
  const random = seeded(seed);
  const [course, browsers, students] = [new Course(random), [new Browser(), new Browser()], [0, 1].map(Course.student)];

  const launch = async (student, browser, isReadable = true) => {
    const tab = await course.launch(student, browser, { isReadable });
    assert.equal(tab.phrases[0] === "lms.unreadable", !isReadable);
    assertOwn(tab.progress.load(), student.mark);
    if (!browser.isReadable) return tab;
    assertHas(tab.progress.load(), browser.promised(student.mark), "in the browser");
    if (course.weather === "fine" && isReadable) assertReceived(tab, student, browser.promised(student.mark));
    return tab;
  };
  const preview = async (student, browser) => {
    const before = { "cmi.core.lesson_status": "browsed", ...student.server };
    const tab = await course.launch(student, browser, { mode: "browse" });
    course.close(tab);
    assert.deepEqual({ "cmi.core.lesson_status": "browsed", ...student.server }, before, "a preview made a change");
  };
  const answer = (tab) => {
    tab.student.hasAnswered = true;
    return tab.answer(random.pick(EXERCISES), random.below(3) > 0, tab.student.mark, tally);
  };

  for (let turn = 0; turn < 120; turn++) {
    const browser = random.pick(browsers);
    const tab = random.pick(browser.tabs);
    await random.pick([
      () => browser.tabs.length < 3 && launch(random.pick(students), browser, random.below(8) > 0),
      () => random.below(4) === 0 && browser.tabs.length === 0 && preview(random.pick(students), browser),
      () => (course.weather = random.pick(["fine", "fine", "down", "lying", "refused", "slow", "mute", "fitful"])),
      () => course.late.splice(random.below(course.late.length), 1)[0]?.(),
      ...browser.faults(random),
      ...habits(tab, course.close, ...Array(6).fill(() => answer(tab))),
    ])();
    await microtasks();
  }

  // Once all is well and the open tabs are at rest, one visit from each browser brings the system everything.
  course.weather = "fine";
  for (const browser of browsers) {
    browser.mend();
    await browser.settle();
  }
  for (const student of students) {
    const tabs = [await launch(student, browsers[0]), await launch(student, browsers[1])];
    for (const browser of browsers) assertReceived(tabs[0], student, browser.promised(student.mark));
  }
}

/** With no second launch: the connection comes back, and the student waits a little and leaves. */
async function playOneVisit(seed, tally) {
  const random = seeded(seed);
  const [course, browser, student] = [new Course(random), new Browser(), Course.student(0)];
  course.weather = random.pick(["fine", "down"]);
  const tab = await course.launch(Object.assign(student, { hasAnswered: true }), browser);
  const [last, ...others] = EXERCISES.map((_, i) => EXERCISES[(i + seed) % EXERCISES.length]);
  const solved = [];
  const answer = async (exercise, correct) => {
    await tab.answer(exercise, correct, 0, tally);
    await microtasks();
    await tab.wait();
    if (correct) solved.push(exercise.id);
    if (course.weather !== "lying") assert.equal(tab.phrases[0], course.weather === "fine" ? "lms.sent" : "lms.failed");
  };
  for (let turn = random.below(120); turn > 0; turn--) {
    await random.pick([
      () => (course.weather = random.pick(["fine", "down", "refused", "mute"])),
      () => tab.wait(),
      () => tab.wait(),
      () => random.pick(browser.faults(random))(),
      () => browser.changeMood(random),
      (exercise = random.pick(others)) => solved.includes(exercise.id) || answer(exercise, random.below(3) > 0),
    ])();
  }
  // A loss that nothing betrays is mended only within a few minutes.
  course.weather = random.pick(["lying", "refused", "down"]);
  await answer(last, true);
  for (let waits = random.below(course.weather === "lying" ? 5 : 40); waits > 0; waits--) await tab.wait();
  course.weather = "fine";
  await tab.wait();
  assertReceived(tab, student, solved);
  // And then it falls silent, so that a forgotten tab overwrites nothing.
  for (let waits = 0; waits < 12; waits++) await tab.wait();
  assert.equal(tab.timers.size, 0);
  course.close(tab);
  assertReceived(tab, student, solved);
}

async function playByLink(seed, tally) {
  const random = seeded(seed);
  const browsers = [new Browser(), new Browser()];
  const files = [];

  const launch = async (browser) => {
    const tab = new Tab(browser, random);
    await tab.showExercises();
    const everyone = [tab.progress.load(), ...tab.progress.setAside()];
    for (const answers of everyone) assertOwn(answers, answers.seed);
    for (const { owner, id } of browser.isReadable ? browser.promises : [])
      assertHas(everyone.find(({ seed }) => seed === owner) ?? { work: [] }, [id], "in the browser");
  };
  const open = (tab, text) => {
    const file = JSON.parse(text);
    tab.progress.open(JSON.parse(text));
    assertHas(tab.progress.load(), solvedIds(file), "from the file");
    if (!tab.progress.warning)
      tab.browser.promises.push(...solvedIds(file).map((id) => ({ owner: file.seed, id, tab })));
  };

  for (let turn = 0; turn < 120; turn++) {
    const browser = random.pick(browsers);
    const tab = random.pick(browser.tabs);
    await random.pick([
      () => browser.tabs.length < 3 && launch(browser),
      ...browser.faults(random),
      ...habits(
        tab,
        () => tab.close(),
        ...Array(7).fill(() => tab.answer(random.pick(EXERCISES), random.below(3) > 0, tab.owner, tally)),
        () => tab.progress.switchTo(random.pick([undefined, ...tab.progress.setAside()])),
        () => tab.progress.save((answers) => Object.assign(answers, { student: `Student ${answers.seed}` })),
        () => files.push(JSON.stringify(tab.progress.load())),
        () => files.length > 0 && open(tab, random.pick(files)),
      ),
    ])();
  }
  for (const browser of browsers) {
    browser.mend();
    await launch(browser);
  }
}

const PLAYS = { "in a course system": playInCourse, "within one visit": playOneVisit, "by link": playByLink };
for (const [name, play] of Object.entries(PLAYS)) {
  test(`no solved exercise is lost or given to another student, ${name}`, async () => {
    const tally = { kept: 0, warned: 0, wrong: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      try {
        await play(seed, tally);
      } catch (error) {
        throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
      }
    }
    assert.ok(Math.min(...Object.values(tally)) > SEEDS, JSON.stringify(tally));
  });
}
