// The table of federates.

import { expel } from "./actions.js";
import { h } from "./dom.js";
import { contains, duration, measure, sum, time, whole } from "./format.js";
import { card, compare, empty, muted, name, pill, searchBox, table } from "./parts.js";
import { link, place } from "./place.js";
import { role, STANDINGS, standings } from "./standing.js";

export function render({ status }) {
  const standing = standings(status);
  const { search = "" } = place();
  const stalledFirst = (one, other) => (standing(other) === "stalled") - (standing(one) === "stalled");
  const rows = status.federates
    .filter((federate) => [federate.name, federate.type, federate.host].some((text) => contains(text, search)))
    .sort((one, other) => stalledFirst(one, other) || compare(one.name, other.name));
  const text = (title, of) => ({ title, cell: (federate) => name(of(federate)), order: of });
  const number = (title, of) => ({ title, numeric: true, cell: (federate) => whole(of(federate)), order: of });
  const state = (federate) => [
    pill(standing(federate), STANDINGS.get(standing(federate))),
    standing(federate) !== "free" && federate.time.stateMs >= 2000 && muted(` ${duration(federate.time.stateMs)}`),
  ];
  const columns = [
    text("Name", (federate) => federate.name),
    text("Type", (federate) => federate.type),
    { title: "Host", cell: host, order: (federate) => federate.host },
    number("Handle", (federate) => federate.handle),
    { title: "Role", cell: (federate) => muted(role(federate.time)), order: (federate) => role(federate.time) },
    {
      title: "Time",
      numeric: true,
      cell: (federate) => time(federate.time.logicalTime),
      order: (federate) => measure(federate.time.logicalTime),
    },
    { title: "State", cell: state, order: (federate) => [...STANDINGS.keys()].indexOf(standing(federate)) },
    number("Sent", (federate) => sum(Object.values(federate.traffic.sent))),
    { title: "", numeric: true, cell: (federate) => actions(status.name, federate.name) },
  ];
  const content = rows.length > 0
    ? table(columns, rows, standing)
    : empty(search ? "No federate matches." : "No federate is joined.");
  return card("Federates", searchBox("Search name, type or host"), content);
}

function host(federate) {
  return [name(federate.host), !federate.connected && [" ", pill("notice", "cut off")]];
}

function actions(federation, federate) {
  return [
    h("a.button.small", { href: link("objects", { owner: federate }) }, "Objects"),
    h("button.small.danger", { onclick: () => expel(federation, federate) }, "Expel…"),
  ];
}
