import nearley from 'nearley';
import rules from '../../grammar/generated/problem.js';
import type { Statement } from '../../grammar/syntax.js';
import { type Token, TokenQueue } from '../../grammar/tokens.js';
import { explainEnd, explainToken, refuseUnsupported } from './explain.js';
import type { Tokens } from './tokens.js';

const GRAMMAR = nearley.Grammar.fromCompiled(rules);

class Parser extends nearley.Parser {
  /** Nearley's own report is slow to make, and is not in a student's words. */
  reportError(): string {
    return '';
  }
}

/** Every parse of one statement's tokens: one, or none if they stop short. Refuses a token that cannot stand there. */
function parsesOf(tokens: Tokens): Statement[] {
  const parser = new Parser(GRAMMAR, { lexer: new TokenQueue(tokens) as nearley.Lexer });
  try {
    return parser.feed('').results;
  } catch (error) {
    const { token } = error as { token?: Token };
    if (!token) throw error;
    return explainToken(tokens, token);
  }
}

export function parseStatement(tokens: Tokens): Statement {
  refuseUnsupported(tokens);
  const [statement, another] = parsesOf(tokens);
  if (another) throw new Error('The grammar of problems gave two parses.');
  return statement ?? explainEnd(tokens);
}
