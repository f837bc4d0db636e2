@echo off
rem Runs qn from the jars beside it. Needs Java 17 or newer. QN_JAVA_OPTS goes to the JVM.
setlocal
set "QN_JAVA=java"
if defined JAVA_HOME set "QN_JAVA=%JAVA_HOME%\bin\java"
"%QN_JAVA%" -Xlog:disable -XX:MaxRAMPercentage=60 %QN_JAVA_OPTS% -jar "%~dp0..\lib\cli.jar" %*
exit /b %ERRORLEVEL%
