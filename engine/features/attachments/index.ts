export { Attachment, type AttachmentProps } from './attachment.ts';
export { attach, attachmentsProperty, detach, findAttached } from './lists.ts';
