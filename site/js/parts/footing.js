export { mountEditors as mount } from "../row-editor.js";
