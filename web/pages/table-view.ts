// Shows how a table was read, and lets the user read it otherwise.
import { make } from "../base/dom.js";
import type { Preview } from "../files/read/dataset.js";
import type { ReadScene, SceneOptions } from "../files/read/scene.js";
import { byId, withoutFlags } from "./dom.js";
import { t } from "./translation.js";

/** A scene, or a refusal that knows how far the table was understood. */
export type Attempt = ReadScene | (Error & { preview?: Preview; asksFormat?: boolean; candidates?: string[] });

const ROLES = { x: "x", y: "y", label: "Label", color: "Colour" } as const;
type Role = keyof typeof ROLES;
const MOST_COLUMNS = 60;
const MOST_DOTS = 5000;
const NONE = "\0";

function tableOf({ columns, rows, roles }: Preview): HTMLElement[] {
  const rolesOf = (column: number) =>
    (Object.keys(ROLES) as Role[]).filter((role) => roles[role]?.columns.includes(column));
  const shown = [...columns.keys()].filter((column) => column < MOST_COLUMNS || rolesOf(column).length > 0);
  const cell = (tag: "th" | "td", column: number, ...content: (Node | string)[]) =>
    make(tag, { class: rolesOf(column).join(" ") }, ...content);
  const heading = (column: number) =>
    cell(
      "th",
      column,
      make(
        "small",
        {},
        rolesOf(column)
          .map((role) => t(ROLES[role]))
          .join(", "),
      ),
      columns[column],
    );
  return [
    make("thead", {}, make("tr", {}, ...shown.map(heading))),
    make(
      "tbody",
      {},
      ...rows.map((cells) =>
        make("tr", {}, ...shown.map((column) => cell("td", column, cells[column]?.slice(0, 80) ?? ""))),
      ),
    ),
  ];
}

function plot(canvas: HTMLCanvasElement, { points, colors }: Pick<ReadScene["scene"], "points" | "colors">): void {
  const size = Math.round(canvas.clientWidth * devicePixelRatio);
  const pen = Object.assign(canvas, { width: size, height: size }).getContext("2d") as CanvasRenderingContext2D;
  const stride = Math.ceil(points.length / 2 / MOST_DOTS);
  const dots = Array.from({ length: Math.ceil(points.length / 2 / stride) || 0 }, (_, i) => i * stride);
  const ranges = [0, 1]
    .map((axis) => dots.map((i) => points[2 * i + axis]))
    .map((all) => [Math.min(...all) / 2, Math.max(...all) / 2]);
  const reach = Math.max(...ranges.map(([low, high]) => high - low)) || 1;
  const at = (i: number, axis: number) =>
    (0.43 * size * (points[2 * i + axis] - ranges[axis][0] - ranges[axis][1])) / reach;
  for (const i of dots) {
    pen.fillStyle = ["#e0483c", "#2f7de1"][colors[i]] ?? getComputedStyle(canvas).color;
    pen.beginPath();
    pen.arc(size / 2 + at(i, 0), size / 2 - at(i, 1), devicePixelRatio * (dots.length > 300 ? 1 : 3), 0, 2 * Math.PI);
    pen.fill();
  }
}

/** Each choice with what it means as options. */
function fieldsFor(
  attempt: Attempt,
  preview: Preview,
  options: SceneOptions,
  change: (next: SceneOptions) => void,
): HTMLElement[] {
  const { columns, fields, roles, decimal, sheet, sheets = [] } = preview;
  const field = (
    name: string,
    label: string,
    choices: string[][],
    value: string | undefined,
    choose: (value: string) => SceneOptions,
  ) => {
    const all = value === undefined ? [[NONE, t("Choose…")], ...choices] : choices;
    const select = make("select", { name }, ...all.map(([key, text = key]) => make("option", { value: key }, text)));
    select.value = value ?? NONE;
    select.onchange = () => change(choose(select.value));
    return make("label", {}, `${t(label)} `, select);
  };
  const axes = { x: roles.x?.name ?? options.x, y: roles.y?.name ?? options.y };
  const ofAxis = (role: "x" | "y", other: "x" | "y") =>
    field(
      role,
      role,
      fields.map((name) => [name]),
      axes[role]?.toString(),
      (name) => ({
        ...options,
        [role]: name,
        [other]: name === axes[other] ? axes[role] : axes[other],
      }),
    );
  const ofText = (role: "label" | "color") =>
    field(
      role,
      ROLES[role],
      [[NONE, t("None")], ...columns.map((name) => [name])],
      roles[role]?.name ?? options[role]?.toString() ?? NONE,
      (name) => ({
        ...options,
        [role]: name === NONE ? undefined : name,
        without: [...(options.without ?? []).filter((other) => other !== role), ...(name === NONE ? [role] : [])],
      }),
    );
  const isMap = attempt instanceof Error ? options.degrees : attempt.scene.projection !== undefined;
  const { companions, polygon, outline } = options;
  return [
    sheets.length > 1 &&
      field(
        "sheet",
        "Sheet",
        sheets.map((name) => [name]),
        sheet,
        (name) => ({ companions, polygon, outline, sheet: name }),
      ),
    (options.format || (attempt instanceof Error && attempt.asksFormat)) &&
      field(
        "format",
        "The text is",
        [
          ["table", t("A table")],
          ["list", t("A printed list")],
        ],
        options.format,
        (name) => ({ ...options, format: name as "table" | "list" }),
      ),
    ...(fields.length > 0 ? [ofAxis("x", "y"), ofAxis("y", "x")] : []),
    ofText("label"),
    ofText("color"),
    field(
      "decimal",
      "Decimal mark",
      [
        [".", t("Point: 1.5")],
        [",", t("Comma: 1,5")],
      ],
      decimal ?? options.decimal ?? (roles.x ? undefined : "."),
      (mark) => ({ ...options, decimal: mark as "." | "," }),
    ),
    field(
      "degrees",
      "x and y are",
      [
        ["no", t("Plain numbers")],
        ["yes", t("Longitude, latitude")],
      ],
      isMap ? "yes" : "no",
      (answer) => ({ ...options, project: undefined, degrees: answer === "yes" }),
    ),
  ].filter((element) => element instanceof HTMLElement);
}

/** Resolves with the options that the user settles on, or with nothing if the dialog is dismissed. */
export function showTable(
  name: string,
  first: Attempt,
  given: SceneOptions,
  read: (options: SceneOptions) => Promise<Attempt>,
): Promise<SceneOptions | undefined> {
  const dialog = byId<HTMLDialogElement>("question");
  const [open, status] = [byId<HTMLButtonElement>("question-open"), byId("question-status")];
  let [options, preview] = [given, first.preview as Preview];
  const render = (attempt: Attempt) => {
    const isRefused = attempt instanceof Error;
    const focused = document.activeElement?.getAttribute("name");
    preview = attempt.preview ?? preview;
    byId("question-fields").replaceChildren(...fieldsFor(attempt, preview, options, change));
    byId("question-rows").replaceChildren(...tableOf(preview));
    for (const role of ["y", "x"])
      dialog.querySelector(`th.${role}`)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    plot(byId("question-plot"), isRefused ? { points: new Float64Array(), colors: new Uint8Array() } : attempt.scene);
    status.textContent = withoutFlags(isRefused ? attempt.message : [attempt.summary, ...attempt.warnings].join(" "));
    status.classList.toggle("fault", isRefused);
    open.disabled = isRefused;
    dialog.querySelector<HTMLElement>(`[name="${focused}"]`)?.focus();
  };
  const change = async (next: SceneOptions) => {
    options = next;
    open.disabled = true;
    const attempt = await read(next);
    if (options === next) render(attempt);
  };
  byId("question-title").textContent = name;
  (byId("question-rows").parentElement as HTMLElement).tabIndex = 0; // It may scroll, so keys must reach it.
  dialog.returnValue = "";
  dialog.showModal();
  // With a first guess at the columns there is a plot to judge by. The fields have it at once, since the user may
  // choose before it has been read.
  const [x, y] = (first instanceof Error && first.candidates) || [];
  if (y !== undefined) options = { ...options, x, y };
  render(first);
  if (y !== undefined) {
    byId("question-title").textContent = `${name}: ${t("which columns are x and y?")}`;
    change(options);
  }
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "open" ? options : undefined);
  });
}
