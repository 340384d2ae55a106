// The script of the pages that have only text.
import "./frame.js";
