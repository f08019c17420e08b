import { renderJsonPieces } from '../../src/report/json.js';

export const renderJson = (result) => [...renderJsonPieces(result)].join('');
