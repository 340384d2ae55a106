// A stand-in for Moodle's SCORM 1.2 run-time, with the habits that can lose work. Pages embed these functions as text,
// so each stands alone.

/** The browser's half. `stored` is what the server has at the launch, and `post(changes)` gives its reply, or
 * "refused" if there was no connection. Moodle then falls back on a beacon, which is lost, and reports success. */
export function moodleApi(stored, post) {
  const values = { "cmi.core.lesson_status": "not attempted", "cmi.core.lesson_mode": "normal", ...stored };
  const lastTried = { ...values };
  let [isOpen, error] = [false, "0"];
  const reply = (isFine, code = "101") => {
    error = isFine ? "0" : code;
    return String(isFine);
  };
  // Only what differs from the last try is posted, whether or not that try arrived.
  const commit = () => {
    const changes = Object.fromEntries(Object.entries(values).filter(([name, value]) => lastTried[name] !== value));
    Object.assign(lastTried, changes);
    return reply(Boolean(post(changes)));
  };
  const interactions = () => Object.keys(values).filter((key) => /^cmi\.interactions\.\d+\.id$/.test(key)).length;
  const whenOpen =
    (call, otherwise = "false") =>
    (...texts) =>
      isOpen ? call(...texts) : reply(false, "301") && otherwise;
  return {
    LMSInitialize() {
      const answer = reply(!isOpen);
      isOpen = true;
      return answer;
    },
    LMSGetLastError: () => error,
    LMSGetValue: whenOpen((name) => {
      reply(true);
      return String(name === "cmi.interactions._count" ? interactions() : (values[name] ?? ""));
    }, ""),
    LMSSetValue: whenOpen((name, value) => {
      const index = /^cmi\.interactions\.(\d+)\./.exec(name)?.[1];
      if (index > interactions()) return reply(false, "201");
      // A score is kept as a number, so another spelling of it is no change.
      values[name] = name.includes(".score.") ? Number(value) : value;
      return reply(value.length <= (index ? 255 : 4096), "405");
    }),
    LMSCommit: whenOpen(commit),
    LMSFinish: whenOpen(() => {
      isOpen = false;
      if (values["cmi.core.lesson_status"] === "not attempted") values["cmi.core.lesson_status"] = "completed";
      return commit();
    }),
  };
}

/** The server's half. With "Force completed", any score completes the attempt. */
export function receive(stored, changes, forcesCompleted) {
  Object.assign(stored, changes);
  if (forcesCompleted && "cmi.core.score.raw" in stored) stored["cmi.core.lesson_status"] = "completed";
}

/** The mode of a launch. A finished attempt opens as a review, even if its package has been replaced since. */
export function modeOf(stored, isPreview) {
  if (isPreview) return "browse";
  return /^(?:completed|passed|failed)$/.test(stored["cmi.core.lesson_status"]) ? "review" : "normal";
}

/** A student's Track details, as CSV. */
export function trackDetails(stored) {
  const rows = Object.entries(stored).map(([name, value]) => `${name.replace(/\.(\d+)\./, "_$1.")},"${value}"`);
  return `\uFEFFElement,Value\n${rows.join("\n")}\n`;
}

/** A class's Interactions report, as text. `attempts` has what is stored for each student, by name. */
export function interactionsReport(attempts) {
  const responses = Array.from({ length: 12 }, (_, i) => `cmi.interactions.${i}.student_response`);
  const rows = Object.entries(attempts).map(([name, stored]) => [
    `"${name}"`,
    stored["cmi.core.score.raw"] ?? "-",
    ...responses.map((response) => stored[response] ?? "-"),
  ]);
  const header = ["Name", "Score", ...responses.map((_, i) => `"Response ${i}"`)];
  return [header, ...rows].map((cells) => `${cells.join("\t")}\n`).join("");
}
