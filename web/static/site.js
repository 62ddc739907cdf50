// Comforts. Every form works without them.
"use strict";

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Rows are added, moved and removed in place. The server reads them in the page's order.
let nextKey = 100000;
function rearrange(button) {
  const rows = button.closest(".rows"), row = button.closest(".row");
  const action = button.value.split(" ")[0];
  if (action === "add") {
    const blank = rows.querySelector(":scope > template").innerHTML;
    const list = rows.querySelector("ol");
    list.insertAdjacentHTML("beforeend", blank.replaceAll("999999", nextKey++));
    enhance(list.lastElementChild);
    list.lastElementChild.querySelector("input, select").focus();
  } else if (action === "remove") {
    row.remove();
    rows.querySelector(":scope > button").focus();
  } else {
    if (action === "up") row.previousElementSibling?.before(row);
    else row.nextElementSibling?.after(row);
    button.focus();
  }
  showTotals();
}

function showTotals() {
  const output = document.querySelector(".totals");
  if (!output) return;
  const sums = new Map();
  let isUneven = false;
  for (const row of output.parentElement.querySelectorAll(".row")) {
    const field = (name) => row.querySelector(`[name$=".${name}"]`);
    const share = field("share").value.replace(",", ".").replace("%", "").trim();
    if (!field("holder").value && !share && !field("public_domain").checked) continue;
    isUneven ||= ["start_date", "end_date", "territory"].some((name) => field(name).value);
    const part = field("contribution");
    for (const code of part.value === "both" ? ["composition", "lyrics"] : [part.value]) {
      const sum = sums.get(code) ?? { label: [...part.options].find((x) => x.value === code).text, stated: 0 };
      // In ten-thousandths of a percent, so that nothing is rounded.
      if (share) sum.stated += Math.round(Number(share) * 1e4) || 0;
      else sum.hasRest = true;
      sums.set(code, sum);
    }
  }
  const format = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 4 });
  output.replaceChildren(...[...sums.values()].map(({ label, stated, hasRest }) => {
    const isWhole = hasRest ? stated < 1e6 : stated === 1e6;
    const tone = isUneven ? "" : isWhole ? "good" : stated < 1e6 ? "open" : "bad";
    const sum = `${format.format(stated / 1e4)}\u00a0%`;
    const text = !hasRest ? sum : stated ? `${sum}, ${output.dataset.rest}` : output.dataset.equal;
    return element("span", { className: `badge ${tone}` }, `${label}: ${text}`);
  }));
}

// A combobox, as WAI-ARIA describes it. Without a code beside it, it takes several words.
function suggest(input) {
  const code = input.parentElement.querySelector("[type=hidden]");
  const list = element("ul", { id: `${input.id}-list`, role: "listbox", hidden: true });
  let found = [], active = -1, timer, asked = 0;
  list.ariaLabel = input.labels[0].textContent;
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);

  function show(suggestions) {
    found = suggestions;
    list.replaceChildren(...found.map((each, at) => element(
      "li", { id: `${list.id}-${at}`, role: "option", onclick: () => choose(at) },
      each.name, element("span", { className: "muted" }, each.hint ?? ""),
    )));
    list.hidden = !found.length;
    input.ariaExpanded = String(!list.hidden);
    mark(-1);
  }
  function mark(at) {
    active = at;
    [...list.children].forEach((item, each) => { item.ariaSelected = String(each === at); });
    if (at < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[at].id);
  }
  function close() {
    clearTimeout(timer);
    asked++;
    show([]);
  }
  function choose(at) {
    const { name, code: chosen } = found[at];
    input.value = code ? name : input.value.replace(/[^,]*$/, () => ` ${name}`).trim();
    if (code) code.value = `${chosen} ${name}`;
    close();
    showTotals();
  }
  async function ask() {
    const text = (code ? input.value : input.value.split(",").pop()).trim(), mine = ++asked;
    if (!text && !input.dataset.suggest.includes("own_")) return show([]);
    const answer = await fetch(`${input.dataset.suggest}?q=${encodeURIComponent(text)}`)
      .then((response) => response.json()).catch(() => []);
    if (mine === asked && Array.isArray(answer)) show(answer);
  }

  input.addEventListener("input", () => { clearTimeout(timer); timer = setTimeout(ask, 200); });
  input.addEventListener("click", () => input.value || ask());
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !found.length) ask();
    else if (step) mark((Math.max(active, step < 0 ? 0 : -1) + step + found.length) % found.length);
    else if (event.key === "Enter" && active >= 0) choose(active);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
}

function addPlayButton(player) {
  const audio = player.querySelector("audio");
  const button = element("button", { type: "button", ariaLabel: player.dataset.play, ariaPressed: "false" });
  button.onclick = () => (audio.paused ? audio.play() : audio.pause());
  audio.onplay = audio.onpause = () => {
    button.ariaPressed = String(!audio.paused);
    if (!audio.paused) document.querySelectorAll("audio").forEach((x) => x === audio || x.pause());
  };
  audio.controls = false;
  player.append(button);
}

function enhance(part) {
  part.querySelectorAll("[data-suggest]").forEach(suggest);
  part.querySelectorAll(".player").forEach(addPlayButton);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button[name=rows]");
  if (!button) return;
  event.preventDefault();
  rearrange(button);
});
document.addEventListener("input", showTotals);
// A second tap on a slow line would send the form twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (Date.now() - (form.dataset.sent ?? 0) < 5000) event.preventDefault();
  else form.dataset.sent = Date.now();
});
for (const error of document.querySelectorAll(".errors li")) {
  if (document.getElementById(error.dataset.field)) {
    error.replaceChildren(element("a", { href: `#${error.dataset.field}` }, error.textContent));
  }
}
// What is being checked shows its result when it is there, and until then the page stands still.
if (document.querySelector("[data-reload]")) {
  setInterval(async () => {
    const answer = await fetch(location.href).catch(() => null);
    if (answer?.ok && !(await answer.text()).includes("data-reload")) location.reload();
  }, 2000);
}
enhance(document);
showTotals();
