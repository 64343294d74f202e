add_library(regraft_window_driver STATIC driver.cpp svg_checks.cpp)
target_link_libraries(regraft_window_driver PUBLIC regraft_app regraft_test_support Qt6::Test)

regraft_add_tests(regraft_window_driver)
add_dependencies(figure_test regraft)
target_compile_definitions(figure_test PRIVATE REGRAFT_PROGRAM="$<TARGET_FILE:regraft>")
