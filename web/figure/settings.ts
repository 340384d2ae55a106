// A view as files and pages have it, and as the app does.
import type { Settings as AppSettings, Given, Status } from "../base/calls.generated.js";
import type { Mark, View } from "../base/types.js";
import { markInApp } from "./marks.js";

/** Only what is given changes. */
export type Settings = Omit<Given<AppSettings>, "order" | "moreOrders" | "fixed" | "callouts"> &
  Pick<View, "order" | "fixed"> & { callouts?: Mark[] };

export function settingsInApp({ order, fixed, callouts, ...rest }: Settings): Given<AppSettings> {
  const [first = 0, ...more] = [order].flat();
  return {
    ...rest,
    ...(order !== undefined && { order: first, moreOrders: Int32Array.from(more as number[]) }),
    fixed: fixed && Int32Array.from(fixed),
    callouts: callouts?.map((mark) => markInApp(mark)),
  };
}

export const viewOf = ({ view: { order, moreOrders, fixed, ...rest } }: Status): Required<View> => ({
  ...rest,
  order: moreOrders.length > 0 ? [order, ...moreOrders] : order,
  fixed: [...fixed],
});
