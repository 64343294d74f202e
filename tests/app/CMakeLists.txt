regraft_add_test_program(window_tests regraft_app)
add_dependencies(window_tests regraft)
target_compile_definitions(window_tests PRIVATE REGRAFT_PROGRAM="$<TARGET_FILE:regraft>")
