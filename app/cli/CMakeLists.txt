file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(regraft-cli ${sources} ../huge_pages.cpp)
set_target_properties(regraft-cli PROPERTIES UNITY_BUILD ON)
# Inlined into its callers, its operator delete looks mismatched to GCC.
set_source_files_properties(../huge_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(regraft-cli PRIVATE regraft_options)
