// A stand-in for Moodle's SCORM 1.2 run-time, with the habits that can lose work. Pages embed these functions as text,
// so each stands alone.

/** The browser's half. `stored` is what the server has at the launch, and `post(changes)` gives its reply. */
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
    return reply(post(changes));
  };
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
      if (name !== "cmi.interactions._count") return String(values[name] ?? "");
      return String(Object.keys(values).filter((key) => /^cmi\.interactions\.\d+\.id$/.test(key)).length);
    }, ""),
    LMSSetValue: whenOpen((name, value) => {
      // A score is kept as a number, so another spelling of it is no change.
      values[name] = name.includes(".score.") ? Number(value) : value;
      return reply(value.length <= 4096, "405");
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
