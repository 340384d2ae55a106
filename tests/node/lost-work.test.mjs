// Seeded students work through an assignment while the course system, the browser and their own habits work against
// them. The product's modules run unchanged, once for each tab. One invariant is checked at every launch:
//
//   What was shown as solved is still solved in that browser, and reaches the system once that works, unless the
//   student was told at the time that no copy was kept. Nobody ever has another student's work.
//
// DISKDEPTH_SEEDS sets how many histories are played.
import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { COMMON } from "../../scripts/bundle.mjs";
import { moodleApi, receive } from "./moodle.mjs";
import { KITE, root, seeded } from "./support.mjs";

const SEEDS = Number(process.env.DISKDEPTH_SEEDS ?? 150);
const EXERCISES = [..."abcdefg"].map((id) => ({ id, title: id, prompt: id, scene: KITE, task: { type: "value" } }));

const modules = ["answers", "progress", "scorm/attempt", "scorm/record"];
const { outputFiles } = await build({
  ...COMMON,
  stdin: { contents: modules.map((name) => `export * from "./web/classroom/${name}.ts";`).join(""), resolveDir: root },
  format: "iife",
  globalName: "product",
  write: false,
});
const GLOBALS = "{ window, location, localStorage, addEventListener, setTimeout, clearTimeout, Math }";
const runProduct = new Function(GLOBALS, `${outputFiles[0].text}; return product;`);

class Browser {
  items = new Map();
  tabs = [];
  isForbidden = false;
  quota = Infinity;

  storageFor(tab) {
    const open = () => assert.ok(!this.isForbidden) ?? this.items;
    const size = (items) => [...items.values()].join("").length;
    return {
      getItem: (key) => open().get(key) ?? null,
      setItem: (key, text) => {
        assert.ok(size(new Map(open()).set(key, text)) <= Math.max(this.quota, size(this.items)));
        this.items.set(key, text);
        for (const other of this.tabs) other.hasNews ||= other !== tab && !other.isCached;
      },
      removeItem: (key) => open().delete(key),
    };
  }

  changeMood(random) {
    const mood = random.pick(["fine", "fine", "fine", "full", "forbidden"]);
    this.isForbidden = mood === "forbidden";
    this.quota = mood === "full" ? [...this.items.values()].join("").length + random.below(400) : Infinity;
  }

  mend() {
    Object.assign(this, { isForbidden: false, quota: Infinity });
  }
}

class Tab {
  events = new EventTarget();
  timers = new Set();

  constructor(browser, random, API) {
    this.browser = browser;
    browser.tabs.push(this);
    Object.assign(
      this,
      runProduct({
        window: { API },
        location: { pathname: `/pluginfile.php/7/mod_scorm/content/${random.below(3)}/index.html` },
        localStorage: browser.storageFor(this),
        addEventListener: (type, listener) => this.events.addEventListener(type, listener),
        setTimeout: (action) => this.timers.add(action) && action,
        clearTimeout: (action) => this.timers.delete(action),
        Math: Object.create(Math, { random: { value: random.unit } }),
      }),
    );
  }

  /** As the player does: it remembers who opened the exercises, until it is told to start again. */
  showExercises() {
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

  wait() {
    if (this.hasNews) this.fire("storage");
    this.hasNews = false;
    for (const action of [...this.timers]) if (this.timers.delete(action)) action();
  }

  close() {
    this.browser.tabs = this.browser.tabs.filter((other) => other !== this);
  }

  /** The answer bears the mark of its author. Returns whether the student may count on it. */
  answer(exercise, correct, mark) {
    const work = { exercise, seed: this.owner, answer: { number: mark }, correct, attempts: 1, hints: 0 };
    this.progress.record(this.owner, { ...work, revealed: false });
    // Warning always would meet the invariant too.
    if (!this.browser.isForbidden && this.browser.quota === Infinity) assert.equal(this.progress.warning, undefined);
    return correct && !this.progress.warning;
  }
}

const solvedIds = ({ work }) => work.filter(({ correct }) => correct).map(({ exercise }) => exercise.id);

function assertHas(answers, ids, where) {
  const lost = [...ids].filter((id) => !solvedIds(answers).includes(id));
  assert.deepEqual(lost, [], `lost ${where}`);
}

function assertOwn({ work }, mark) {
  for (const { answer } of work) assert.equal(answer.number, mark, "another student's work");
}

/** What every tab may do, whatever keeps its work. */
const habits = (tab, close) => [
  () => tab.wait(),
  () => tab.wait(),
  () => tab.close(), // A crash.
  () => close(tab),
  () => tab.fire("pagehide", true),
];

function playInCourse(seed, tally) {
  const random = seeded(seed);
  const browsers = [new Browser(), new Browser()];
  const students = [0, 1].map((mark) => ({
    mark,
    // Namesakes, whom only the system's id tells apart.
    server: { "cmi.core.student_id": `s${mark}`, "cmi.core.student_name": "Student" },
    promised: new Map(browsers.map((browser) => [browser, new Set()])),
  }));
  const [late, weathers] = [[], ["fine", "fine", "down", "lying", "slow", "mute", "fitful"]];
  let [weather, isUnloading] = ["fine", false];

  const post = (server, changes) => {
    const now = weather === "fitful" ? random.pick(weathers.slice(0, -1)) : weather;
    if (now === "fine" || now === "mute") receive(server, changes);
    if (now === "slow") late.push(() => receive(server, changes));
    return isUnloading || Object.keys(changes).length === 0 || now === "fine" || now === "lying";
  };
  const recordOf = (tab, { server }) => tab.readRecord(server["cmi.suspend_data"] ?? "DD1;1", EXERCISES);
  const assertReceived = (tab, student, ids) => {
    const record = recordOf(tab, student);
    const share = solvedIds(record).length / EXERCISES.length;
    assertHas(record, ids, "on the way to the system");
    assertOwn(record, student.mark);
    const score = student.server["cmi.core.score.raw"];
    if (record.work.length > 0) assert.equal(score, Math.round(1e4 * share) / 100);
    if (!student.hasAnswered) assert.equal(score, undefined);
    assert.equal(student.server["cmi.core.lesson_status"], share === 1 ? "completed" : "incomplete");
  };
  const launch = (student, browser, isReadable = true) => {
    const api = moodleApi(student.server, (changes) => post(student.server, changes));
    const { LMSGetValue } = api;
    if (!isReadable) api.LMSGetValue = (name) => (name === "cmi.suspend_data" ? assert.fail() : LMSGetValue(name));
    const tab = Object.assign(new Tab(browser, random, api), { student });
    tab.joinCourse({ exercises: EXERCISES }, (phrases) => Object.assign(tab, { phrases }));
    tab.showExercises();
    assert.equal(tab.phrases[0] === "lms.unreadable", !isReadable);
    assertOwn(tab.progress.load(), student.mark);
    if (browser.isForbidden) return tab;
    assertHas(tab.progress.load(), student.promised.get(browser), "in the browser");
    if (weather === "fine" && isReadable) assertReceived(tab, student, student.promised.get(browser));
    return tab;
  };
  const close = (tab) => {
    isUnloading = true;
    tab.fire("pagehide");
    isUnloading = false;
    tab.close();
  };
  const answer = (tab) => {
    const exercise = random.pick(EXERCISES);
    const isKept = tab.answer(exercise, random.below(3) > 0, tab.student.mark);
    tab.student.hasAnswered = true;
    if (isKept) tab.student.promised.get(tab.browser).add(exercise.id);
    tally[isKept ? "kept" : tab.progress.warning ? "warned" : "wrong"]++;
  };

  for (let turn = 0; turn < 120; turn++) {
    const browser = random.pick(browsers);
    const tab = random.pick(browser.tabs);
    const ofWorld = [
      () => browser.tabs.length < 3 && launch(random.pick(students), browser, random.below(8) > 0),
      () => (weather = random.pick(weathers)),
      () => random.below(2) && browser.changeMood(random),
      () => late.splice(random.below(late.length), 1)[0]?.(),
    ];
    const ofTab = !tab
      ? []
      : tab.isCached
        ? [() => tab.fire("pageshow", true), () => tab.close()]
        : [...Array(5).fill(() => answer(tab)), ...habits(tab, close)];
    random.pick([...ofWorld, ...ofTab])();
  }

  // Once all is well, one visit from each browser brings the system everything.
  [weather, late.length] = ["fine", 0];
  for (const browser of browsers) browser.mend();
  for (const student of students) {
    const tabs = browsers.map((browser) => launch(student, browser));
    for (const ids of student.promised.values()) assertReceived(tabs[0], student, ids);
  }
}

function playByLink(seed, tally) {
  const random = seeded(seed);
  const browsers = [new Browser(), new Browser()];
  /** By browser and then by the student's seed, the exercises that they may count on. */
  const promised = new Map(browsers.map((browser) => [browser, new Map()]));
  const files = [];

  const launch = (browser) => {
    const tab = new Tab(browser, random);
    tab.showExercises();
    const everyone = [tab.progress.load(), ...tab.progress.setAside()];
    for (const answers of everyone) assertOwn(answers, answers.seed);
    if (browser.isForbidden) return;
    for (const [owner, ids] of promised.get(browser))
      assertHas(everyone.find(({ seed }) => seed === owner) ?? { work: [] }, ids, "in the browser");
  };
  const promise = (browser, owner, ids) =>
    promised.get(browser).set(owner, [...(promised.get(browser).get(owner) ?? []), ...ids]);
  const answer = (tab) => {
    const [exercise, { owner }] = [random.pick(EXERCISES), tab];
    const isKept = tab.answer(exercise, random.below(3) > 0, owner);
    if (isKept) promise(tab.browser, owner, [exercise.id]);
    tally[isKept ? "kept" : tab.progress.warning ? "warned" : "wrong"]++;
  };
  const open = (tab, text) => {
    const file = JSON.parse(text);
    tab.progress.open(JSON.parse(text));
    assertHas(tab.progress.load(), solvedIds(file), "from the file");
    if (!tab.progress.warning) promise(tab.browser, file.seed, solvedIds(file));
  };

  for (let turn = 0; turn < 120; turn++) {
    const browser = random.pick(browsers);
    const tab = random.pick(browser.tabs);
    const ofWorld = [
      () => browser.tabs.length < 3 && launch(browser),
      () => random.below(2) && browser.changeMood(random),
    ];
    const ofTab = !tab
      ? []
      : tab.isCached
        ? [() => tab.fire("pageshow", true), () => tab.close()]
        : [
            ...Array(6).fill(() => answer(tab)),
            ...habits(tab, () => tab.close()),
            () => tab.progress.switchTo(random.pick([undefined, ...tab.progress.setAside()])),
            () => tab.progress.save((answers) => Object.assign(answers, { student: `Student ${answers.seed}` })),
            () => files.push(JSON.stringify(tab.progress.load())),
            () => files.length > 0 && open(tab, random.pick(files)),
          ];
    random.pick([...ofWorld, ...ofTab])();
  }
  for (const browser of browsers) {
    browser.mend();
    launch(browser);
  }
}

for (const [name, play] of Object.entries({ "in a course system": playInCourse, "by link": playByLink })) {
  test(`no solved exercise is lost or given to another student, ${name}`, () => {
    const tally = { kept: 0, warned: 0, wrong: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      try {
        play(seed, tally);
      } catch (error) {
        throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
      }
    }
    assert.ok(Math.min(...Object.values(tally)) > SEEDS, JSON.stringify(tally));
  });
}
