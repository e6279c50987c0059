import { isUnreadable } from '../../src/parse/work/page.js';
import { type CheckOptions, checkedText, reportOn } from '../../src/wording/check/report.js';

/** The report on some work, with no bot around it. */
export function checkWork(text: string, options: CheckOptions = {}) {
  const checked = checkedText(text, options);
  return isUnreadable(checked) ? checked : reportOn(checked);
}
