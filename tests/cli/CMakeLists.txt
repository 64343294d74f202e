regraft_add_tests()
add_dependencies(cli_test regraft-cli)
target_compile_definitions(cli_test PRIVATE REGRAFT_CLI="$<TARGET_FILE:regraft-cli>")
