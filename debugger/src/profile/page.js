// Shows the profile. All that the reader has chosen is in the address, so going back works.
"use strict";

const { sources, procedures, contexts, contextCount } = JSON.parse(document.getElementById("data").textContent);
const MEASURES = ["Time", "Words", "Calls"];
const [TIME, WORDS, CALLS] = [0, 1, 2];
const PORTS = ["Calls", "Exits", "Fails", "Redos", "Excps"];
const ROW_PIXELS = 22;
const MOST_RANKED = 300;
/** A run of fewer microseconds has too few samples to show. */
const SHORTEST_TIMED_RUN = 20000;
const whole = contexts[0].total;

contexts.forEach((context) => (context.children = []));
contexts.forEach((context, index) => index > 0 && contexts[context.parent].children.push(index));
sources.forEach((source) => (source.lines = source.text.split(/\r?\n/)));

const byId = (id) => document.getElementById(id);
const descending = (key) => (left, right) => key(right) - key(left);

/** Children that are not elements become text. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) made.append(child);
  return made;
}

/** The measure, and either a context or a procedure in all its contexts. */
function readChoice() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const index = (name, list) => (/^\d+$/.test(fields.get(name)) && fields.get(name) in list ? +fields.get(name) : null);
  const measure = index("measure", MEASURES) ?? (whole[TIME] >= SHORTEST_TIMED_RUN ? TIME : CALLS);
  const context = index("context", contexts) || null;
  const procedure = context ? contexts[context].procedure : index("procedure", procedures);
  return { measure, context, procedure: procedure || ranked(measure)[0] || 0 };
}

function link(fields, ...children) {
  const present = Object.entries(fields).filter(([, value]) => value !== null);
  return element("a", { href: "#" + new URLSearchParams(present) }, ...children);
}

function procedureLink(procedure, { measure }) {
  const title = procedures[procedure].title;
  return Object.assign(link({ measure, procedure }, title), { title });
}

function ranked(measure) {
  const indexes = [...procedures.keys()].slice(1);
  return indexes.sort(descending((index) => procedures[index].own[measure]));
}

function amount(cost, measure) {
  if (measure !== TIME) return cost[measure].toLocaleString("en");
  return Math.round(cost[TIME] / 1000).toLocaleString("en") + " ms";
}

const share = (cost, measure) => cost[measure] / (whole[measure] || 1);
const percent = (cost, measure) => (100 * share(cost, measure)).toFixed(1) + "%";
const isFound = (title) => title.toLowerCase().includes(byId("search").value.toLowerCase());
const cell = (content, className = "") => element("td", { className }, content);
const countCells = (ports) => ports.map((count) => cell(count.toLocaleString("en"), count ? "" : "faint"));

function table(headings, rows, className = "") {
  const headingCell = (text, index) => element("th", { className: index || className ? "" : "text" }, text);
  return element("table", { className }, element("tr", {}, headings.map(headingCell)), rows);
}

function ancestry(index) {
  const chain = [index];
  while (chain.at(-1) !== 0) chain.push(contexts[chain.at(-1)].parent);
  return chain.reverse();
}

/** The program's own procedures are warm, and the library's cool. */
function colour({ title, source }) {
  const hash = [...title].reduce((sum, character) => (sum * 31 + character.codePointAt(0)) % 997, 0);
  return source ? `hsl(${18 + (hash % 32)} 92% 72%)` : `hsl(${190 + (hash % 30)} 45% 78%)`;
}

function flame(index, depth, left, width, choice) {
  const context = contexts[index], procedure = procedures[context.procedure];
  const bar = link({ measure: choice.measure, context: index }, (context.isInClique ? "↻ " : "") + procedure.title);
  bar.title = [
    procedure.title + (context.entrance?.line ? `, called on line ${context.entrance.line}` : ""),
    `total ${amount(context.total, choice.measure)} (${percent(context.total, choice.measure)})`,
    `own ${amount(context.own, choice.measure)}`,
  ].join("\n");
  Object.assign(bar.style, {
    top: depth * ROW_PIXELS + "px", left: 100 * left + "%", width: 100 * width + "%", background: colour(procedure),
  });
  bar.classList.toggle("chosen", choice.context ? index === choice.context : context.procedure === choice.procedure);
  bar.classList.toggle("found", byId("search").value !== "" && isFound(procedure.title));
  return bar;
}

function showFlames(choice) {
  const cost = (index) => contexts[index].total[choice.measure];
  const outer = ancestry(choice.context ?? 0), top = outer.pop();
  const bars = outer.map((index, depth) => flame(index, depth, 0, 1, choice));
  bars.forEach((bar) => bar.classList.add("outer"));
  const pending = [[top, outer.length, 0, 1]], pixel = 1 / byId("flames").clientWidth;
  let rows = 0;
  while (pending.length > 0) {
    let [index, depth, left, width] = pending.pop();
    bars.push(flame(index, depth, left, width, choice));
    rows = Math.max(rows, depth + 1);
    for (const child of contexts[index].children.sort(descending(cost))) {
      const part = cost(child) / cost(top);
      if (part >= pixel) pending.push([child, depth + 1, left, part]);
      left += part;
    }
  }
  const graph = element("div", {}, bars);
  graph.style.height = rows * ROW_PIXELS + "px";
  byId("flames").replaceChildren(graph);
  const omitted = contextCount - contexts.length;
  byId("hint").textContent =
    "Callees stand below their callers; ↻ marks recursion. Click a bar to zoom in on that context, and “all” to zoom out." +
    (omitted > 0 ? ` The ${omitted.toLocaleString("en")} cheapest contexts are left out.` : "");
}

function showRanking(choice) {
  const row = (index) =>
    element("tr", { className: index === choice.procedure ? "chosen" : "" },
      cell(procedureLink(index, choice), "text"),
      cell(amount(procedures[index].own, choice.measure)),
      cell(percent(procedures[index].own, choice.measure)),
      cell(percent(procedures[index].total, choice.measure)));
  const found = ranked(choice.measure).filter((index) => isFound(procedures[index].title));
  const more = found.length > MOST_RANKED ? `${found.length - MOST_RANKED} more: search to see them.` : "";
  byId("ranking").replaceChildren(
    table(["Procedure", MEASURES[choice.measure], "Own", "Total"], found.slice(0, MOST_RANKED).map(row)),
    element("p", {}, found.length ? more : "No procedure has such a name."));
}

/** A call inside a clique has no cost of its own. */
function costCells({ total, isRecursive }) {
  if (isRecursive && total[CALLS] === 0) return [element("td", { className: "faint", colSpan: 2 }, "recursive")];
  return [cell(amount(total, TIME)), cell(amount(total, WORDS))];
}

/** `calls` pairs each site with the procedure at its other end. */
function callTable(heading, calls, choice) {
  if (calls.length === 0) return [];
  calls.sort(descending(([site]) => site.total[choice.measure]));
  const row = ([site, other]) =>
    element("tr", {}, cell(procedureLink(other, choice), "text"), cell(site.line || "", "faint"),
      countCells(site.ports), costCells(site));
  return [element("h3", {}, heading), table(["Procedure", "Line", ...PORTS, "Time", "Words"], calls.map(row))];
}

function callers(choice) {
  const sitesTo = (tally, caller) =>
    tally.sites.filter((site) => site.callee === choice.procedure && caller > 0).map((site) => [site, caller]);
  if (!choice.context) return procedures.flatMap(sitesTo);
  const context = contexts[choice.context], parent = contexts[context.parent];
  const entry = context.entrance ? context : parent;
  const clique = [entry, ...entry.children.map((child) => contexts[child]).filter((child) => !child.entrance)];
  const recursive = clique.flatMap((member) => sitesTo(member, member.procedure)).filter(([site]) => site.isRecursive);
  return context.entrance && context.parent > 0 ? [[context.entrance, parent.procedure], ...recursive] : recursive;
}

/** A row for each line, and one more for each further call on it. */
function sourceTable({ file, first, last }, tally, choice) {
  const rows = [];
  for (let line = first; line <= Math.min(last, sources[file].lines.length); line++) {
    const sites = tally.sites.filter((site) => site.line === line);
    (sites.length ? sites : [null]).forEach((site, position) => {
      const text = position ? "" : sources[file].lines[line - 1] ?? "";
      const figures = site
        ? [cell(procedureLink(site.callee, choice), "callee"), countCells(site.ports.slice(0, 1))[0], ...costCells(site)]
        : [element("td", { colSpan: 4 })];
      const row = element("tr", {}, cell(position ? "" : line, "faint"), cell(text, "code"), figures);
      const heat = site ? site.total[choice.measure] / (tally.total[choice.measure] || 1) : 0;
      row.style.background = `rgb(var(--heat) / ${0.4 * heat})`;
      rows.push(row);
    });
  }
  return [element("h3", {}, "Source"), table(["", "", "Callee", "Calls", "Time", "Words"], rows, "source")];
}

function showDetails(choice) {
  const procedure = procedures[choice.procedure], source = procedure.source;
  const tally = choice.context ? contexts[choice.context] : procedure;
  const place = source ? `, ${sources[source.file].name}:${source.line}` : ", whose own calls are not followed";
  const chain = () => ancestry(choice.context).slice(1).map((index) => procedures[contexts[index].procedure].title);
  const scope = choice.context
    ? [`In the context ${chain().join(" › ")}. `, link({ ...choice, context: null }, "Show all contexts")]
    : ["In all contexts."];
  const costRow = (title, cost, counts) =>
    element("tr", {}, cell(title, "text"), counts, costCells({ total: cost }));
  byId("details").replaceChildren(
    element("h2", {}, procedure.title),
    element("p", {}, (procedure.declaration || "Generated code") + place),
    element("p", {}, scope),
    table(["", ...PORTS, "Time", "Words"], [
      costRow("Own", tally.own, countCells(tally.ports)),
      costRow("With descendants", tally.total, element("td", { colSpan: PORTS.length })),
    ]),
    ...callTable("Callers", callers(choice), choice),
    ...callTable("Callees", tally.sites.map((site) => [site, site.callee]), choice),
    ...(source ? sourceTable(source, tally, choice) : []));
}

function show() {
  const choice = readChoice();
  byId("measures").replaceChildren(...MEASURES.map((name, measure) =>
    Object.assign(link({ ...choice, measure }, `${name}: ${amount(whole, measure)}`),
      { ariaCurrent: measure === choice.measure ? "true" : null })));
  showFlames(choice);
  showRanking(choice);
  showDetails(choice);
}

document.title = byId("heading").textContent = `Profile of ${sources[0].name}`;
addEventListener("hashchange", show);
addEventListener("resize", show);
byId("search").addEventListener("input", show);
show();
