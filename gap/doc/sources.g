# The files whose comments the manual includes, relative to this folder.
return ["../lib/oracle.gd", "../lib/verify.gd", "../lib/fixtures.gd"];
