find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(regraft_engine STATIC ${sources})
add_library(Regraft::engine ALIAS regraft_engine)
set_target_properties(regraft_engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(regraft_engine PUBLIC cxx_std_20)
target_include_directories(regraft_engine
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    PRIVATE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(regraft_engine
    PUBLIC Threads::Threads
    PRIVATE ZLIB::ZLIB pugixml::pugixml ${UTF8PROC_LIBRARY})
