export { addField, writeField } from '../../../support/write-field.js';
