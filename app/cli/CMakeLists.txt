file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(regraft-cli ${sources} ../huge_pages.cpp)
set_target_properties(regraft-cli PROPERTIES UNITY_BUILD ON)
target_link_libraries(regraft-cli PRIVATE regraft_options)
