// What TAs do with an assignment once it is set.
import { buttonRows, math, notice, paragraph, refuse } from '../../src/reply/blocks.js';
import type { Button, Form, Message } from '../../src/reply/reply.js';
import { type Assignment, assignmentsOf, deleteAssignment, setDue } from '../../src/store/queries/assignments.js';
import { courseSettings } from '../../src/store/queries/courses.js';
import { assignmentHeading, assignmentList } from '../../src/wording/course/assignments.js';
import { actionId } from '../shared/action-id.js';
import type { Action, Context } from '../shared/command.js';
import { DUE_FIELD, dueOf } from './create.js';
import { assignmentAction, assignmentMenu } from './lookup.js';
import { assignmentJson, post } from './post.js';

const MOST_LISTED = 10;
const HOW_TO = paragraph(
  'To set one:\n',
  math('/lp assign --name "Week 3" --due "Friday 5pm"'),
  '\nGive the problem with it, or in chat I ask for it. With ',
  math('--topic'),
  ', each student gets their own.',
);

export const MANAGE_ACTIONS: readonly Action[] = [
  { name: 'assign.list', run: listAssignments },
  assignmentAction('assign.show', showAssignment),
  assignmentAction('assign.post', post),
  assignmentAction('assign.date', async (_, assignment) => dueForm(assignment)),
  assignmentAction('assign.move', (context, assignment) =>
    moveDueDate(context, assignment, context.request.values.due),
  ),
  assignmentAction('assign.confirm', async (_, assignment) => confirmWithdrawal(assignment)),
  assignmentAction('assign.withdraw', withdraw),
];

export async function listAssignments({ store, actor, request, now }: Context): Promise<Message> {
  const all = await assignmentsOf(store, actor);
  const { timezone } = await courseSettings(store, actor);
  const shown = request.unpaged ? all : all.slice(0, MOST_LISTED);
  return {
    kind: 'message',
    place: 'in-place',
    body: [all.length === 0 ? paragraph('No assignment is set.') : assignmentList(shown, now(), timezone), HOW_TO],
    controls: assignmentMenu('assign.show', 'Move or withdraw one', all),
    json: () => ({ assignments: all.map(assignmentJson) }),
  };
}

export async function showAssignment({ store, actor, now }: Context, assignment: Assignment): Promise<Message> {
  const { timezone } = await courseSettings(store, actor);
  return {
    kind: 'message',
    place: 'in-place',
    body: [assignmentHeading(assignment, now(), timezone)],
    controls: buttonRows(
      moveButton(assignment),
      { label: 'Post again', action: actionId('assign.post', assignment.id) },
      { label: 'Withdraw', action: actionId('assign.confirm', assignment.id) },
      { label: 'All assignments', action: 'assign.list' },
    ),
    json: () => assignmentJson(assignment),
  };
}

function moveButton({ id }: Assignment): Button {
  return { label: 'Move the due date', action: actionId('assign.date', id), tone: 'primary' };
}

function dueForm({ id }: Assignment): Form {
  const fields = [{ ...DUE_FIELD, required: true }];
  return { kind: 'form', title: 'Move the due date', action: actionId('assign.move', id), fields };
}

/** It is posted afresh, since the class must hear of it. */
export async function moveDueDate(context: Context, assignment: Assignment, typed = ''): Promise<Message> {
  const found = await dueOf(context, typed);
  if ('error' in found) return refuse(found.error, moveButton(assignment));
  await setDue(context.store, assignment, found.due);
  return post(context, { ...assignment, ...found }, [paragraph('This due date replaces any earlier one.')]);
}

export function confirmWithdrawal({ id, name }: Assignment): Message {
  return {
    ...notice(`Withdraw “${name}”? Its solution is unlocked, and its results leave the insights for good.`),
    place: 'in-place',
    controls: buttonRows(
      { label: 'Withdraw it', action: actionId('assign.withdraw', id), tone: 'danger' },
      { label: 'Keep it', action: actionId('assign.show', id) },
    ),
  };
}

export async function withdraw({ store }: Context, assignment: Assignment): Promise<Message> {
  await deleteAssignment(store, assignment);
  return { ...notice(`“${assignment.name}” is withdrawn. Students keep their work as practice.`), place: 'in-place' };
}
