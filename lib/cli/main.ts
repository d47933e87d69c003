export async function main(args: string[]): Promise<number> {
  return args.length;
}
