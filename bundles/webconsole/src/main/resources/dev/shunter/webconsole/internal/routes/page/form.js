// Turns the form into requests, and examples into the form.

import {Fault, get} from './api.js';
import {byId, control, lines} from './dom.js';
import {FileBox} from './file-box.js';
import {chosenStorage, scanOf, showSource} from './storage.js';

/** @import {JobRequest} from './types.js' */

/** @type {Record<string, FileBox>} */
const boxes = {};
for (const place of byId('request').querySelectorAll('div')) {
  if (place.dataset.file) boxes[place.dataset.file] = new FileBox(place);
}

/** Tells whether the target is to be proposed rather than given. */
export function proposing() {
  return control('mode-propose').checked;
}

function showMode() {
  byId('given').hidden = proposing();
  byId('propose').hidden = !proposing();
  byId('plan').textContent = proposing() ? 'Propose and plan' : 'Plan';
}
byId('target-modes').addEventListener('change', showMode);

/** @param {string} id */
function value(id) {
  return control(id).value.trim() || undefined;
}

/** @param {string[]} ids */
function values(...ids) {
  return Object.fromEntries(ids.map((id) => [id, value(id)]));
}

/** @param {number} limit the bytes that a request may have */
async function current(limit) {
  if (control('source-storage').checked) {
    const storage = chosenStorage();
    if (!storage) throw new Fault('this storage is no longer configured; choose another', 'storage');
    return {job: await scanOf(storage.name)};
  }
  const file = await boxes.current.read(limit);
  if (!file) throw new Fault('paste the current layout, or choose its file', 'current');
  return file;
}

/**
 * Reads the whole form at once, so that a proposed target and its plan rest on the same input.
 * @param {number} limit the bytes that a request may have
 * @returns {Promise<{plan: JobRequest, target?: JobRequest}>}
 */
export async function readForm(limit) {
  const shared = {
    current: await current(limit),
    disks: await boxes.disks.read(limit),
    sizes: await boxes.sizes.read(limit),
    duplex: control('duplex').checked,
    barriers: control('barriers').checked,
    link: lines('link'),
    algorithm: control('algorithm').value || undefined,
    ...values('streams', 'maxParallel', 'rate', 'bandwidth', 'seed', 'spread'),
  };
  const plan = {
    ...shared,
    prune: control('prune').checked,
    correspondence: control('correspondence').value || undefined,
    ...values('timeLimit', 'archive'),
  };
  if (!proposing()) return {plan: {...plan, target: await boxes.target.read(limit)}};
  const added = {capacity: value('add-capacity'), rack: value('add-rack'), class: value('add-class')};
  const target = {
    ...shared,
    ...Object.fromEntries(['drain', 'replace', 'copies', 'only', 'except'].map((id) => [id, lines(id)])),
    add: lines('add').map((id) => ({id, ...added})),
    even: control('even').checked || undefined,
    demand: await boxes.demand.read(limit),
    ...values('goals', 'together', 'headroom', 'maxMoved', 'maxRounds', 'capacity', 'load'),
  };
  return {plan, target};
}

/** @returns {HTMLInputElement[]} */
const inputs = () => [...byId('request').querySelectorAll(':is(input:not([type=file]), textarea, select)[id]')]
  .filter((input) => !input.closest('#survey'))
  .map(({id}) => /** @type {HTMLInputElement} */ (control(id)));

/** Returns all that is in the form, for restoreForm. */
export function saveForm() {
  return {
    values: inputs().map(({id, value, checked}) => ({id, value, checked})),
    files: Object.entries(boxes).map(([field, {file}]) => ({field, file})),
  };
}

/** @param {ReturnType<typeof saveForm>} saved */
export function restoreForm({values: kept, files}) {
  for (const input of inputs()) {
    const {value: text = input.value, checked = input.checked} = kept.find(({id}) => id === input.id) ?? {};
    if (text === input.value && checked === input.checked) continue;
    Object.assign(input, {value: text, checked});
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type));
  }
  for (const {field, file} of files) if (file) boxes[field]?.hold(file);
  showMode();
}

/** Sets the form to propose a target for a storage. */
export function startFromStorage() {
  control('source-storage').checked = true;
  control('mode-propose').checked = true;
  showMode();
}

/** @param {string} name */
export async function loadExample(name) {
  /** @type {Record<'current' | 'target', {name: string, text: string}> & {rate?: string}} */
  const example = await get(`examples/${name}.json`);
  boxes.current.fill(example.current.name, example.current.text);
  boxes.target.fill(example.target.name, example.target.text);
  boxes.sizes.fill('', '');
  boxes.disks.fill('', '');
  control('rate').value = example.rate ?? '';
  control('source-file').checked = true;
  control('mode-given').checked = true;
  showMode();
  await showSource();
}
