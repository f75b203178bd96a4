export { isURL } from './url.js';
export { isUrlSearchParams } from './url-search-params.js';
export { isBlob } from './blob.js';
export { isFile } from './file.js';
export { isFormData } from './form-data.js';
export { isHtmlElement } from './html-element.js';
export { isNodeStream } from './node-stream.js';
