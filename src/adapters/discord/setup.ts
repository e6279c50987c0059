import { PermissionFlagsBits, PermissionsBitField } from 'discord.js';

const PERMISSIONS = new PermissionsBitField([
  PermissionFlagsBits.ViewChannel,
  PermissionFlagsBits.SendMessages,
  PermissionFlagsBits.AttachFiles,
  PermissionFlagsBits.CreatePrivateThreads,
  PermissionFlagsBits.SendMessagesInThreads,
]);

/** What `simplex-tutor setup discord` prints: the steps that are left, with the invite link. */
export function discordSetup(token?: string): string {
  const application = applicationId(token);
  const makeApplication = [
    'Open https://discord.com/developers/applications and choose New Application.',
    'Under Bot, choose Reset Token, and put the token in .env as DISCORD_TOKEN. No privileged intent is needed.',
  ];
  const invite = application
    ? 'Open this link to add the bot to your class server:'
    : 'Run this command again for your invite link, or put the Application ID into this one and open it:';
  const steps = [
    ...(application ? [] : makeApplication),
    `${invite}\n   ${inviteLink(application ?? 'APPLICATION_ID')}`,
    'Run `simplex-tutor start`, or `npm start` in a clone. It registers the commands. Then type /lp help in the server.',
  ];
  return steps.map((step, index) => `${index + 1}. ${step}`).join('\n');
}

function inviteLink(application: string): string {
  const query = `client_id=${application}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`;
  return `https://discord.com/oauth2/authorize?${query}`;
}

/** A token begins with the application's id in base 64. */
function applicationId(token = ''): string | undefined {
  const [head = ''] = token.replace(/^\s*(Bot\s+)?/i, '').split('.');
  const id = Buffer.from(head, 'base64').toString();
  return /^\d{17,20}$/.test(id) ? id : undefined;
}
