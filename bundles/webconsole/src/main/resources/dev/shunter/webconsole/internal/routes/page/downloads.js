// Saves what a job has made, and a plan in each live format.

import {Fault, getFile} from './api.js';
import {button, byId, html} from './dom.js';
import {labelled} from './errors.js';

/** @import {Format} from './types.js' */

/**
 * @param {string} route
 * @param {string} name
 * @param {string} error the id of the place for a failure
 */
export async function download(route, name, error) {
  byId(error).textContent = '';
  try {
    const address = URL.createObjectURL(await getFile(route));
    html('a', {href: address, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  } catch (fault) {
    byId(error).textContent =
      fault instanceof Fault ? labelled(fault.message) : 'the download broke off; see the console’s log';
  }
}

/**
 * @param {Format[]} formats
 * @param {() => string} jobId
 * @param {() => void} saved called afterwards, because a format may have added warnings
 */
export function offerDownloads(formats, jobId, saved) {
  const buttons = formats.map(({name, description, fileName}) => {
    const label = fileName.endsWith('.zip') ? `${name} (zip)` : name;
    return button(label, async () => {
      await download(`jobs/${jobId()}/plan.${encodeURIComponent(name)}`, fileName, 'download-error');
      if (!byId('download-error').textContent) saved();
    }, {title: description, 'data-format': name, 'aria-label': `Download as ${label}`});
  });
  byId('downloads').replaceChildren(html('span', {class: 'hint'}, 'Download:'), ...buttons);
}
