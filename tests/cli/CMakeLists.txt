find_package(Iconv REQUIRED)
regraft_add_test_program(cli_tests Iconv::Iconv)
add_dependencies(cli_tests regraft-cli)
target_compile_definitions(cli_tests PRIVATE REGRAFT_CLI="$<TARGET_FILE:regraft-cli>")
