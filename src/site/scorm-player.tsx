import { render } from 'preact';
import { readAssignment } from '../course/assignment/assignment';
import { problemsFor } from '../course/assignment/problems';
import type { PackageData } from '../course/export/scorm';
import { currencyNamed, DOLLARS } from '../text/currency';
import './styles/index.css';
import './styles/teaching.css';
import { connect } from '../features/homework/scorm/lms';
import { Player } from '../features/homework/scorm/Player';
import { showCurrency } from '../ui/currency/choice';
import { Notices } from '../ui/display/Notices';

// The script of a SCORM package.

const NO_LMS = 'No course was found to report to. Upload the zip to your LMS as a SCORM package, and open it there.';

const main = document.querySelector('main') as HTMLElement;
const { address, library, currency } = JSON.parse(main.dataset.package ?? '') as PackageData;
const { assignment, faults } = readAssignment(address);
const lms = connect();

showCurrency(currencyNamed(currency) ?? DOLLARS);
render(
  assignment && lms ? (
    // The id seeds a student's own figures, since a name can be changed or shared.
    <Player assignment={assignment} problems={[...problemsFor(assignment, lms.studentId, library)]} lms={lms} />
  ) : (
    <Notices notices={lms ? faults : [NO_LMS]} />
  ),
  main,
);
