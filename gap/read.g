# The implementations. The verifier stays in one file, so that it can be sent with a certificate.

ReadPackage("fengrao", "lib/generators.gi");
ReadPackage("fengrao", "lib/json.gi");
ReadPackage("fengrao", "lib/server.gi");
ReadPackage("fengrao", "lib/oracle.gi");
ReadPackage("fengrao", "lib/fixtures.gi");
ReadPackage("fengrao", "verify.g");
