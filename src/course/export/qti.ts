import { strToU8, zipSync } from 'fflate';
import type { Decimal } from '../../calc/decimal';
import { element, htmlText, tag, xmlDocument, type Markup } from './markup';
import type { Quiz, QuizItem } from './quiz';

/** Some versions of Canvas round a student's answer to this many. */
export const MOST_PLACES = 4;

const RESPONSE = { respident: 'response1' };

function material(...html: Markup[]): Markup {
  return tag('material', element('mattext', { texttype: 'text/html' }, htmlText(html)));
}

function metadata(fields: Record<string, string>): Markup {
  const entries = Object.entries(fields).map(([label, entry]) =>
    tag('qtimetadatafield', tag('fieldlabel', label), tag('fieldentry', entry)),
  );
  return tag('qtimetadata', entries);
}

function fullMarks({ value, tolerance }: Record<'value' | 'tolerance', Decimal>): Markup {
  const [low, high] = [value.minus(tolerance).toFixed(), value.plus(tolerance).toFixed()];
  return element(
    'respcondition',
    { continue: 'No' },
    tag('conditionvar', element('vargte', RESPONSE, low), element('varlte', RESPONSE, high)),
    element('setvar', { action: 'Set', varname: 'SCORE' }, '100'),
  );
}

/** Canvas gives full marks to every numeric condition, so mistakes go in the general feedback and never in a condition. */
function item({ name, prompt, answer, tolerance, alsoRight, solution, errors }: QuizItem, ident: string): Markup {
  const advice = errors.map(({ shown, feedback }) => tag('li', `If you got ${shown}: ${feedback}`));
  return element(
    'item',
    { ident, title: name },
    tag('itemmetadata', metadata({ question_type: 'numerical_question', points_possible: '1' })),
    tag(
      'presentation',
      material(...prompt),
      element(
        'response_str',
        { ident: RESPONSE.respident, rcardinality: 'Single' },
        element('render_fib', { fibtype: 'Decimal' }, element('response_label', { ident: 'answer1' })),
      ),
    ),
    tag(
      'resprocessing',
      tag('outcomes', element('decvar', { varname: 'SCORE', vartype: 'Decimal', minvalue: '0', maxvalue: '100' })),
      element(
        'respcondition',
        { continue: 'Yes' },
        tag('conditionvar', tag('other')),
        element('displayfeedback', { feedbacktype: 'Response', linkrefid: 'general_fb' }),
      ),
      [{ value: answer, tolerance }, ...alsoRight].map(fullMarks),
    ),
    element(
      'itemfeedback',
      { ident: 'general_fb' },
      tag('flow_mat', material(...solution, ...(advice.length > 0 ? [tag('ul', advice)] : []))),
    ),
  );
}

function manifest(id: string, assessmentPath: string, metaPath: string): Markup {
  const resources = [
    element(
      'resource',
      { identifier: id, type: 'imsqti_xmlv1p2' },
      element('file', { href: assessmentPath }),
      element('dependency', { identifierref: `${id}_meta` }),
    ),
    element(
      'resource',
      {
        identifier: `${id}_meta`,
        type: 'associatedcontent/imscc_xmlv1p1/learning-application-resource',
        href: metaPath,
      },
      element('file', { href: metaPath }),
    ),
  ];
  return element(
    'manifest',
    { identifier: `${id}_manifest`, xmlns: 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1' },
    tag('metadata', tag('schema', 'IMS Content'), tag('schemaversion', '1.1.3')),
    tag('organizations'),
    tag('resources', resources),
  );
}

/** Canvas replaces a quiz whose identifier it already holds, so `id` must differ between different quizzes. */
export function qtiZip({ title, items }: Quiz, id: string): Uint8Array {
  const [assessmentPath, metaPath] = [`${id}/${id}.xml`, `${id}/assessment_meta.xml`];
  const section = element(
    'section',
    { ident: 'root_section' },
    items.map((each, index) => item(each, `${id}_${index + 1}`)),
  );
  const documents = {
    'imsmanifest.xml': manifest(id, assessmentPath, metaPath),
    [assessmentPath]: element(
      'questestinterop',
      { xmlns: 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2' },
      element('assessment', { ident: id, title }, section),
    ),
    [metaPath]: element(
      'quiz',
      { identifier: id, xmlns: 'http://canvas.instructure.com/xsd/cccv1p0' },
      tag('title', title),
      tag('quiz_type', 'assignment'),
      tag('points_possible', String(items.length)),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(documents).map(([path, root]) => [path, strToU8(xmlDocument(root))])),
  );
}
