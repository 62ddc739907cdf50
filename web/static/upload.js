// Sends files by tus, and follows them through their stages. Without tus the plain form stays.
"use strict";

const drop = document.getElementById("drop");
const headers = { "X-CSRF-Token": drop.elements.csrf.value };
// What lies in an album's folder beside the music. A file that is chosen by itself is always sent.
const CLUTTER = /^\.|^(thumbs\.db|desktop\.ini)$|\.(jpe?g|png|gif|webp|tiff?|txt|nfo|cue|log|m3u8?|pls|md5|sfv|asd|lrc)$/i;
const AT_ONCE = 2, PIECE = 4 * 1024 * 1024;
const waiting = [], items = new Map(), underWay = new Set();
let running = 0, timer, refreshes = 0;

const keyOf = (file) => [drop.dataset.owner, file.name, file.size, file.lastModified].join("/");

function showItem(key, name) {
  const item = document.getElementById("sending-item").content.firstElementChild.cloneNode(true);
  item.querySelector(".name").textContent = item.querySelector("progress").ariaLabel = name;
  items.get(key)?.remove();
  items.set(key, item);
  document.getElementById("sending").append(item);
  return item;
}

function offer(item, text, label, action) {
  item.querySelector("[role=status]").textContent = text;
  Object.assign(item.querySelector("button"), { hidden: false, textContent: label, onclick: action });
}

function add(files) {
  document.getElementById("no-music").hidden = files.length > 0;
  files.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  for (const file of files) {
    if (underWay.has(keyOf(file))) continue;
    underWay.add(keyOf(file));
    waiting.push({ file, item: showItem(keyOf(file), file.name) });
  }
  goOn();
}

// What was left unfinished when the page was closed. A browser cannot open a file by itself.
async function showInterrupted() {
  const storage = tus.defaultOptions.urlStorage;
  for (const { urlStorageKey, uploadUrl, metadata, size } of await storage.findAllUploads()) {
    const key = urlStorageKey.replace(/^tus::|::\d+$/g, "");
    if (!key.startsWith(`${drop.dataset.owner}/`)) continue;
    const ask = (method) => fetch(uploadUrl, { method, headers: { ...headers, "Tus-Resumable": "1.0.0" } });
    const answer = await ask("HEAD"), offset = Number(answer.headers.get("Upload-Offset"));
    if (underWay.has(key)) continue;
    if (answer.ok && offset < size) {
      const item = showItem(key, metadata.filename);
      item.querySelector("progress").value = offset / size;
      offer(item, drop.dataset.interrupted, drop.dataset.giveUp, async () => {
        await ask("DELETE");
        await storage.removeUpload(urlStorageKey);
        item.remove();
      });
    } else if (answer.ok || [404, 410].includes(answer.status)) await storage.removeUpload(urlStorageKey);
  }
}

function goOn() {
  while (running < AT_ONCE && waiting.length) {
    running++;
    send(waiting.shift());
  }
}

function explain(error) {
  if (error.originalResponse?.getStatus() === 401) return drop.dataset.login;
  try {
    return JSON.parse(error.originalResponse.getBody()).message ?? drop.dataset.failed;
  } catch {
    return drop.dataset.failed;
  }
}

async function send({ file, item }) {
  const status = item.querySelector("[role=status]");
  const end = () => { underWay.delete(keyOf(file)); running--; goOn(); };
  const upload = new tus.Upload(file, {
    endpoint: drop.dataset.tus,
    headers,
    chunkSize: PIECE,
    metadata: { filename: file.name },
    retryDelays: [500, 1000, 2000, ...Array(2000).fill(5000)],
    removeFingerprintOnSuccess: true,
    fingerprint: async () => keyOf(file),
    onShouldRetry(error) {
      const code = error.originalResponse?.getStatus() ?? 0;
      const passes = code === 0 || code === 409 || code >= 500;
      if (passes) status.textContent = drop.dataset.waiting;
      return passes;
    },
    onProgress(sent, size) { item.querySelector("progress").value = sent / size || 0; },
    onChunkComplete() { status.textContent = ""; },
    onSuccess() { refresh().then(() => item.remove()); end(); },
    onError(error) {
      offer(item, explain(error), drop.dataset.again, () => add([file]));
      end();
    },
  });
  // After the page was closed, the same file goes on from where it was.
  const [former] = await upload.findPreviousUploads().catch(() => []);
  if (former) upload.resumeFromPreviousUpload(former);
  upload.start();
}

// Only what has changed is replaced, so that a preview plays on and the focus stays.
function patch(old, fresh) {
  const ids = (part) => [...part.querySelectorAll("[data-state]")].map((each) => each.id).join();
  if (ids(old) !== ids(fresh)) {
    old.replaceChildren(...fresh.childNodes);
    return enhance(old);
  }
  for (const part of fresh.querySelectorAll("[data-state]")) {
    const shown = document.getElementById(part.id);
    if (shown.dataset.state === part.dataset.state) continue;
    const player = shown.querySelector(".player"), newPlayer = part.querySelector(".player");
    if (player && newPlayer) newPlayer.replaceWith(player);
    else enhance(part);
    shown.replaceWith(part);
  }
}

async function refresh() {
  const mine = ++refreshes;
  const answer = await fetch(location.href, { headers }).catch(() => null);
  const text = answer?.ok && await answer.text().catch(() => null);
  if (mine !== refreshes) return;
  if (text) patch(document.getElementById("files"), element("div", { innerHTML: text }));
  watch();
}

function watch() {
  clearTimeout(timer);
  if (document.querySelector("[data-moving]")) timer = setTimeout(refresh, document.hidden ? 15000 : 2000);
}

async function filesIn(entry, isChosen) {
  if (!isChosen && CLUTTER.test(entry.name)) return [];
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader(), files = [];
  // A reader gives a large folder in several batches.
  for (let batch; (batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length;) {
    for (const each of batch) files.push(...await filesIn(each, false));
  }
  return files;
}

if (window.tus?.isSupported) {
  drop.classList.add("scripted");
  drop.querySelector(".folder").hidden = matchMedia("(pointer: coarse)").matches;
  for (const input of drop.querySelectorAll("[type=file]")) {
    input.onchange = () => {
      add([...input.files].filter((file) => !(input.webkitdirectory && CLUTTER.test(file.name))));
      input.value = "";
    };
    // On a slow line, files may be chosen before this script is there.
    if (input.files.length) input.onchange();
  }
  document.addEventListener("dragover", (event) => { event.preventDefault(); drop.classList.add("over"); });
  document.addEventListener("dragleave", () => drop.classList.remove("over"));
  document.addEventListener("drop", async (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesIn(entry, true) : [item.getAsFile()];
    });
    add((await Promise.all(found)).flat());
  });
  showInterrupted().catch(() => null);
  addEventListener("beforeunload", (event) => { if (running) event.preventDefault(); });
}
watch();
