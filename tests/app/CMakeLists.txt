regraft_add_test_program(window_tests regraft_app)
target_precompile_headers(window_tests PRIVATE
    <QTest> <QtWidgets> <filesystem> <future> <random> <set> <span>)
add_dependencies(window_tests regraft)
target_compile_definitions(window_tests PRIVATE REGRAFT_PROGRAM="$<TARGET_FILE:regraft>")
