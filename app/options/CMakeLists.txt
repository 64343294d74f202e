find_package(cxxopts REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(regraft_options STATIC ${sources})
set_target_properties(regraft_options PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON)
target_compile_definitions(regraft_options
    PRIVATE CXXOPTS_NO_REGEX PUBLIC REGRAFT_VERSION="${PROJECT_VERSION}")
target_link_libraries(regraft_options PUBLIC Regraft::engine PRIVATE cxxopts::cxxopts)
# Flags are read once, so optimising their many templates would only slow the build.
target_compile_options(regraft_options PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Og>)
