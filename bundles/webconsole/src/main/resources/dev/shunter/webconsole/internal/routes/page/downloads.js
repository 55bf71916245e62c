// Saves a plan in each live format.

import {Fault, getFile} from './api.js';
import {button, byId, html} from './dom.js';

/** @import {Format} from './types.js' */

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const address = URL.createObjectURL(content);
  html('a', {href: address, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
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
      byId('download-error').textContent = '';
      try {
        save(await getFile(`jobs/${jobId()}/plan.${encodeURIComponent(name)}`), fileName);
        saved();
      } catch (fault) {
        byId('download-error').textContent =
          fault instanceof Fault ? fault.message : 'the download broke off; see the console’s log';
      }
    }, {title: description, 'data-format': name, 'aria-label': `Download as ${label}`});
  });
  byId('downloads').replaceChildren(html('span', {class: 'hint'}, 'Download:'), ...buttons);
}
