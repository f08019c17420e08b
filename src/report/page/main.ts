import { all } from './dom.js';
import { highlightArrows } from './highlight.js';
import { WhatIfView } from './view.js';

// The script of the HTML report. It runs in a browser, so nothing that it imports may need Node.

for (const section of all(document, '.network')) {
  highlightArrows(section);
  const data = section.querySelector('script[type="application/json"]');
  if (data) new WhatIfView(section, JSON.parse(data.textContent)).start();
}
