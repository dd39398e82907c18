import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Whether this system takes its packages from apt. */
export const hasApt = () => existsSync('/usr/bin/apt-get');

/** Installs Debian packages, through sudo when not root, and tells whether that worked. */
export function aptInstall(names: string[]): boolean {
  console.log(`Installing with apt: ${names.join(' ')}`);
  // With no terminal nobody can type a password, so sudo must fail and not wait.
  const sudo = process.getuid?.() === 0 ? [] : process.stdin.isTTY ? ['sudo'] : ['sudo', '-n'];
  const aptGet = (...words: string[]) => {
    const [program, ...rest] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words];
    return spawnSync(program, rest, { stdio: 'inherit' }).status === 0;
  };
  aptGet('update');
  return aptGet('install', '-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120', ...names);
}
