# The declarations. They make no name read-only, since the scripts define the same names and may be
# read before or after the package.

ReadPackage("fengrao", "lib/oracle.gd");
ReadPackage("fengrao", "lib/verify.gd");
ReadPackage("fengrao", "lib/fixtures.gd");
